package farsight.query;

import farsight.direct.KernelSearch;
import farsight.direct.MatchingSpace;
import farsight.direct.Phi;
import farsight.engine.Limits;
import farsight.limit.Budget;
import farsight.problem.Problem;
import farsight.report.PhiReport;
import farsight.report.Report;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Answers a query for a format that draws, adding the whole of φ where it is about φ. */
public final class PhiQuery {
  /** Beyond these, a picture tells nothing. */
  private static final int MAX_MATCHINGS = 400;

  private static final int MAX_STUDENTS = 12;
  private static final int MAX_SETS = 100;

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
    Budget budget = instance.analyzer().context().budget();
    Report answer = query.answer();
    Problem problem = instance.problem();
    if (problem.studentCount() > MAX_STUDENTS || !MatchingSpace.fits(problem, MAX_MATCHINGS)) {
      return new PhiReport(
          answer,
          Optional.empty(),
          "The whole of φ is drawn only up to %s students and %s matchings."
              .formatted(MAX_STUDENTS, MAX_MATCHINGS));
    }
    List<PhiReport.Graph> graph = new ArrayList<>();
    String excuse =
        Limits.run(() -> graph.add(graph(instance, budget)))
            .map(limit -> "The whole of φ is not drawn: " + limit.message() + ".")
            .orElse("");
    return new PhiReport(answer, graph.stream().findFirst(), excuse);
  }

  private static PhiReport.Graph graph(Instance instance, Budget budget) {
    budget.check();
    Phi phi = Phi.of(instance.problem(), instance.rules(), budget);
    List<int[]> sets = new ArrayList<>();
    new KernelSearch(phi, budget)
        .forEach(new BitSet(), set -> sets.add(set.stream().toArray()) && sets.size() <= MAX_SETS);
    return new PhiReport.Graph(
        phi,
        sets.stream()
            .sorted(Arrays::compare)
            .limit(MAX_SETS)
            .map(set -> Arrays.stream(set).boxed().toList())
            .toList(),
        sets.size() <= MAX_SETS);
  }
}
