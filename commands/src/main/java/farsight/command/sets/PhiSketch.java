package farsight.command.sets;

import farsight.command.query.Instance;
import farsight.direct.MatchingSpace;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.exhibit.Panel;
import farsight.exhibit.PhiDrawing;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.stableset.PhiGraph;
import java.util.List;
import java.util.Optional;

/** The whole of φ, for a format that draws it beside an answer. */
final class PhiSketch {
  /** Beyond these, a picture tells nothing. */
  private static final int MAX_MATCHINGS = 400;

  private static final int MAX_STUDENTS = 12;

  private PhiSketch() {}

  /** The graph has the time that the answer has left. Without a graph, a remark says why. */
  static Panel of(Instance instance, Optional<Matching> focus, Optional<Limit> stoppedBy) {
    Optional<Limit> spent = stoppedBy.filter(it -> it.kind() != Limit.Kind.SIZE);
    return new Panel.Sketch(
        () ->
            Limits.get(
                () -> draw(instance, focus, spent), it -> instead("not drawn: " + it.message())));
  }

  private static Panel draw(Instance instance, Optional<Matching> focus, Optional<Limit> spent) {
    Problem problem = instance.problem();
    if (problem.studentCount() > MAX_STUDENTS || !MatchingSpace.fits(problem, MAX_MATCHINGS)) {
      return instead(
          "drawn only up to %s students and %s matchings".formatted(MAX_STUDENTS, MAX_MATCHINGS));
    }
    spent.ifPresent(LimitReached::raise);
    Context context = instance.analyzer().context().withBudget(instance.matchings().budget());
    return new Panel.Graph(PhiDrawing.of(PhiGraph.of(context), instance.words()), focus);
  }

  private static Panel instead(String why) {
    return new Panel.Aside(List.of("The whole of φ is " + why + "."));
  }
}
