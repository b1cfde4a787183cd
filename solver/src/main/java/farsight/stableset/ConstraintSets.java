package farsight.stableset;

import farsight.answer.Provenance;
import farsight.answer.Violation;
import farsight.cp.StartModel;
import farsight.engine.Context;
import farsight.engine.Method;
import farsight.engine.PathStrategy;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;

/**
 * Checks a set with constraint models alone, and never lists the matchings. One model proposes a
 * start that the known paths do not cover, and a path from it to a member is sought, until a start
 * has none or no start is left.
 */
public record ConstraintSets(PathStrategy paths) {
  private static final Provenance BASIS =
      new Provenance.Search(
          Provenance.Encoding.CP, "covering the starts with constraint models (Choco)");

  public Method<SetCheck> check() {
    return Method.of("covering with constraint models", this::check);
  }

  private void check(SetCheck check) {
    check.conclude(
        paths
            .joining(check.context(), check.members())
            .<Violation>map(Violation.Joined::new)
            .or(() -> uncovered(check.context(), check.members()).map(Violation.Uncovered::new)),
        BASIS);
  }

  private Optional<Matching> uncovered(Context context, List<Matching> members) {
    StartModel starts = new StartModel(context.problem(), context.rules());
    members.forEach(member -> starts.cover(List.of(member)));
    for (int tried = 0; ; tried++) {
      context.budget().report("covering: " + tried + " starts tried");
      Optional<Matching> start = starts.uncovered(context.budget());
      Optional<ImprovingPath> path = start.flatMap(it -> pathToMember(context, it, members));
      if (path.isEmpty()) {
        return start;
      }
      starts.cover(path.get().matchings());
    }
  }

  private Optional<ImprovingPath> pathToMember(
      Context context, Matching start, List<Matching> members) {
    return members.stream()
        .flatMap(member -> paths.find(context, start, member).stream())
        .findFirst();
  }
}
