package farsight.command.sets;

import farsight.analysis.Analyzer;
import farsight.command.query.Fields;
import farsight.command.query.ProblemField;
import farsight.command.query.Query;
import farsight.command.query.Settings;
import farsight.problem.Problem;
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
