package farsight.query;

import farsight.analysis.Analyzer;
import farsight.problem.Problem;
import farsight.report.ListingReport;
import java.util.Optional;

/** Which matchings are stable in the ordinary sense? */
public record StableMatchingsQuery(Problem problem, Analyzer analyzer, int limit) implements Query {
  public static StableMatchingsQuery read(Fields fields) {
    Problem problem = ProblemField.read(fields);
    fields.ignore("rules", "horizon", "maxCoalition", "engine");
    return new StableMatchingsQuery(
        problem,
        Settings.analyzer(fields, problem),
        fields.positive("limit").orElse(Integer.MAX_VALUE));
  }

  @Override
  public ListingReport answer() {
    return new ListingReport(problem, Optional.empty(), analyzer.stableMatchings(limit));
  }
}
