package farsight.query;

import farsight.problem.Matching;
import farsight.report.ListingReport;
import java.util.Optional;

/** What is φ of a matching? */
public record ReachQuery(Subject subject, Matching from, int limit) implements Query {
  public static ReachQuery read(Fields fields) {
    Subject subject = Subject.read(fields);
    return new ReachQuery(
        subject,
        subject.matchings().one("from"),
        fields.positive("limit").orElse(Integer.MAX_VALUE));
  }

  @Override
  public ListingReport answer() {
    return new ListingReport(
        subject.problem(),
        Optional.of(new ListingReport.Origin(from, subject.rules())),
        subject.analyzer().reach(from, limit));
  }
}
