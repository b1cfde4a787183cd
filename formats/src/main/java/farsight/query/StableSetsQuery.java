package farsight.query;

import farsight.problem.Matching;
import farsight.report.StableSetsReport;
import java.util.List;

/** Which farsighted stable sets hold these matchings? */
public record StableSetsQuery(Subject subject, List<Matching> containing, int limit)
    implements Query {
  public static StableSetsQuery read(Fields fields) {
    Subject subject = Subject.read(fields);
    return new StableSetsQuery(
        subject,
        subject.matchings().many("containing"),
        fields.positive("limit").orElse(Integer.MAX_VALUE));
  }

  @Override
  public StableSetsReport answer() {
    return new StableSetsReport(
        subject.problem(),
        subject.rules(),
        containing,
        subject.analyzer().stableSets(containing, limit));
  }
}
