package farsight.command.sets;

import farsight.answer.Listing;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.query.Report;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.InstanceQuery;
import farsight.command.saved.Ledger;
import farsight.command.saved.Saved;
import farsight.exhibit.Panel;
import farsight.output.Format;
import farsight.problem.Matching;
import farsight.provenance.Sourced;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;

/** What is φ of a matching? */
public record ReachQuery(@Override Instance instance, Matching from, int limit)
    implements InstanceQuery {
  public static ReachQuery read(Fields fields) {
    Instance instance = Instance.read(fields);
    return new ReachQuery(
        instance,
        instance.matchings().one("from"),
        fields.positive("limit").orElse(Integer.MAX_VALUE));
  }

  @Override
  public ListingReport answer() {
    Sourced<Listing> listing = instance.analyzer().decider().reach(from, limit);
    return new ListingReport(
        instance.problem(),
        Optional.of(new Panel.Origin(from, instance.rules())),
        listing.value(),
        Optional.of(listing.provenance()));
  }

  @Override
  public Report answer(Format format) {
    return format.draws() ? PhiReport.of(this, instance, Optional.of(from)) : answer();
  }

  @Override
  public String question() {
    return "to which matchings has " + new Words(instance.problem()).matching(from) + " a path?";
  }

  @Override
  public void verify(Saved saved, Ledger ledger) {
    saved.forbidVerdict();
    Inspection inspection = Inspection.of(instance, saved, ledger);
    List<Matching> listed = saved.listed("matchings", it -> it.matching(instance.problem()));
    if (saved.isComplete(listed.size(), limit)) {
      Inspection.requireSame(listed, inspection.recheck().reach(from), inspection::words);
      inspection.decided("these are all of φ");
    } else {
      listed.forEach(
          to ->
              Fault.unless(
                  inspection.recheck().joins(from, to),
                  "there is no path to " + inspection.words(to)));
      inspection.decided("each listed matching is reached");
    }
  }
}
