package farsight.command.sets;

import farsight.command.query.Instance;
import farsight.command.query.Query;
import farsight.command.query.Report;
import farsight.direct.MatchingSpace;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.problem.Problem;
import farsight.stableset.PhiGraph;
import java.util.Optional;

/** Answers a query for a format that draws, adding the whole of φ where it is about φ. */
public final class PhiQuery {
  /** Beyond these, a picture tells nothing. */
  private static final int MAX_MATCHINGS = 400;

  private static final int MAX_STUDENTS = 12;

  private PhiQuery() {}

  public static Report answer(Query query) {
    if (query instanceof ReachQuery reach) {
      return withGraph(query, reach.instance());
    }
    return query instanceof StableSetsQuery sets
        ? withGraph(query, sets.instance())
        : query.answer();
  }

  /** The answer comes first, and the graph has the time that it leaves. */
  private static Report withGraph(Query query, Instance instance) {
    Context context = instance.analyzer().context();
    Report answer = query.answer();
    Problem problem = instance.problem();
    if (problem.studentCount() > MAX_STUDENTS || !MatchingSpace.fits(problem, MAX_MATCHINGS)) {
      return new PhiReport(
          answer,
          Optional.empty(),
          "The whole of φ is drawn only up to %s students and %s matchings."
              .formatted(MAX_STUDENTS, MAX_MATCHINGS));
    }
    return Limits.get(
        () -> new PhiReport(answer, Optional.of(PhiGraph.of(context)), ""),
        limit ->
            new PhiReport(
                answer, Optional.empty(), "The whole of φ is not drawn: " + limit.message() + "."));
  }
}
