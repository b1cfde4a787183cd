package farsight.command.sets;

import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.query.Query;
import farsight.command.query.Report;
import farsight.exhibit.Panel;
import farsight.output.Format;
import farsight.problem.Matching;
import java.util.Optional;

/** What is φ of a matching? */
public record ReachQuery(Instance instance, Matching from, int limit) implements Query {
  public static ReachQuery read(Fields fields) {
    Instance instance = Instance.read(fields);
    return new ReachQuery(
        instance,
        instance.matchings().one("from"),
        fields.positive("limit").orElse(Integer.MAX_VALUE));
  }

  @Override
  public ListingReport answer() {
    return new ListingReport(
        instance.problem(),
        Optional.of(new Panel.Origin(from, instance.rules())),
        instance.analyzer().reach(from, limit));
  }

  @Override
  public Report answer(Format format) {
    return format.draws() ? PhiReport.of(this, instance, Optional.of(from)) : answer();
  }
}
