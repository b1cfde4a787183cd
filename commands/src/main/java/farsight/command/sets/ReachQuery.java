package farsight.command.sets;

import farsight.analysis.Decider;
import farsight.answer.Listing;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.query.MatchingField;
import farsight.command.query.Report;
import farsight.command.query.Settings;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.InstanceQuery;
import farsight.command.saved.Ledger;
import farsight.command.saved.Saved;
import farsight.exhibit.Panel;
import farsight.output.Format;
import farsight.problem.Matching;
import farsight.provenance.Sourced;
import farsight.recheck.Recheck;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;

/** What is φ of a matching or, {@code backwards}, which matchings have a path to it? */
public record ReachQuery(@Override Instance instance, Matching end, boolean backwards, int limit)
    implements InstanceQuery {

  public static final Command COMMAND =
      Command.of(
              ReachQuery::read,
              "Lists the matchings that one matching has a path to, or that have a path to it.",
              MatchingField.HELP)
          .withExamples("farsight reach examples/example1.json --from ttc")
          .withFormats(
              Format.LATEX, Format.HTML, Format.DOT, Format.DOT_FIGURE, Format.TIKZ, Format.CSV)
          .withOptions(
              MatchingField.FROM.withHelp("Where the paths start."),
              MatchingField.TO.withHelp("Where they end, in place of --from."),
              Settings.LIMIT)
          .withShared(Instance.OPTIONS);

  public static ReachQuery read(Fields fields) {
    Instance instance = Instance.read(fields);
    boolean backwards = fields.optional(MatchingField.TO).isPresent();
    if (backwards == fields.optional(MatchingField.FROM).isPresent()) {
      throw fields.required(Command.NAME).error("reach takes either --from M or --to M");
    }
    return new ReachQuery(
        instance,
        instance.matchings().one(backwards ? MatchingField.TO : MatchingField.FROM),
        backwards,
        fields.positive(Settings.LIMIT).orElse(Integer.MAX_VALUE));
  }

  @Override
  public ListingReport answer() {
    Decider decider = instance.analyzer().decider();
    Sourced<Listing> listing = backwards ? decider.reachTo(end, limit) : decider.reach(end, limit);
    return new ListingReport(
        instance.problem(),
        Optional.of(new Panel.Origin(end, instance.rules())),
        backwards,
        listing.value(),
        Optional.of(listing.provenance()));
  }

  @Override
  public Report answer(Format format) {
    return format.draws() && !backwards ? PhiReport.of(this, instance, Optional.of(end)) : answer();
  }

  @Override
  public String question() {
    String name = new Words(instance.problem()).matching(end);
    return backwards
        ? "which matchings have a path to " + name + "?"
        : "to which matchings has " + name + " a path?";
  }

  @Override
  public void verify(Saved saved, Ledger ledger) {
    saved.forbidVerdict();
    Inspection inspection = Inspection.of(instance, saved, ledger);
    Recheck recheck = inspection.recheck();
    List<Matching> listed = saved.listed("matchings", it -> it.matching(instance.problem()));
    if (saved.isComplete(listed.size(), limit)) {
      Inspection.requireSame(
          listed, backwards ? recheck.reachTo(end) : recheck.reach(end), inspection::words);
      inspection.decided(backwards ? "these are all the starts" : "these are all of φ");
      return;
    }
    for (Matching other : listed) {
      if (!(backwards ? recheck.joins(other, end) : recheck.joins(end, other))) {
        throw new Fault(
            "there is no path " + (backwards ? "from " : "to ") + inspection.words(other));
      }
    }
    inspection.decided("each listed matching has its path");
  }

  /** The report of a saved answer. */
  public Report restore(Saved saved) {
    return new ListingReport(
        instance.problem(),
        Optional.of(new Panel.Origin(end, instance.rules())),
        backwards,
        ListingReport.listing(instance.problem(), saved),
        Optional.empty());
  }
}
