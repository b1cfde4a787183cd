package farsight.recheck;

import farsight.analysis.Engine;
import farsight.audit.Finding;
import farsight.cover.CoverChecker;
import farsight.engine.Context;
import farsight.engine.PathStrategy;
import farsight.limit.Budget;
import farsight.limit.Tuning;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;

/**
 * Decides whether a set is stable with the {@link CoverChecker}. A yes rests on that and on the
 * path checker. Each claim that there is no path goes back to the other methods.
 *
 * @param known the paths to members that the answer has
 */
record ByCovering(Recheck paths, List<ImprovingPath> known) implements SecondOpinion {
  @Override
  public boolean isIndependentOf(Origin origin) {
    return true;
  }

  @Override
  public Budget turn(Context context) {
    return context.budget().steps(context.budget().tuned(Tuning.RECHECK_COVER_STEPS));
  }

  @Override
  public Finding<Boolean> isStable(Context context, List<Matching> set) {
    if (set.stream().anyMatch(from -> set.stream().anyMatch(to -> paths.joins(from, to)))) {
      return new Finding<>(false, "a path between two members");
    }
    CoverChecker checker =
        new CoverChecker(
            context.problem(),
            context.rules(),
            set,
            start -> find(context, start, set),
            context.backend(),
            context.budget());
    Optional<Matching> left = checker.leftOver(known);
    if (left.isPresent() && set.stream().anyMatch(to -> paths.joins(left.get(), to))) {
      throw SecondOpinion.cannot();
    }
    return new Finding<>(
        left.isEmpty(),
        "a separate formula for the starts that no path covers"
            + (checker.sought() > 0 && left.isEmpty()
                ? ", with new paths that the checker accepts"
                : ""));
  }

  /** A search may take long to refute one member, so the constructions are first tried on all. */
  private static Optional<ImprovingPath> find(Context context, Matching start, List<Matching> set) {
    PathStrategy auto = Engine.AUTO.strategy().paths();
    return set.stream()
        .flatMap(to -> auto.construct(context, start, to).stream())
        .findFirst()
        .or(() -> set.stream().flatMap(to -> auto.find(context, start, to).stream()).findFirst());
  }
}
