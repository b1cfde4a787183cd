package farsight.command.sets;

import farsight.answer.Listing;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.query.MatchingField;
import farsight.command.query.Settings;
import farsight.command.saved.Codecs;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Ledger;
import farsight.command.saved.Listings;
import farsight.command.saved.Mapping;
import farsight.command.saved.Subject;
import farsight.command.saved.Verifiable;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.problem.Matching;
import farsight.recheck.Recheck;
import java.util.List;
import java.util.Optional;

/** What is φ of a matching or, {@code backwards}, which matchings have a path to it? */
public record ReachQuery(Instance instance, Matching end, boolean backwards, int limit)
    implements Verifiable<Listing> {

  public static final Command COMMAND =
      Command.of(
              ReachQuery::read,
              "Lists the matchings that one matching has a path to, or that have a path to it.",
              MatchingField.HELP)
          .withExamples("farsight reach examples/example1.json --from ttc")
          .withFigures()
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
  public Listing answer() {
    return backwards
        ? instance.analyzer().reachTo(end, limit)
        : instance.analyzer().reach(end, limit);
  }

  @Override
  public Outcome outcome(Listing listing) {
    return Outcome.of(listing.stoppedBy());
  }

  @Override
  public Listing map(Mapping<Listing> json) {
    return Listings.map(json, Codecs.of(instance), true);
  }

  @Override
  public Exhibit exhibit(Listing listing) {
    Heading heading =
        Listings.heading(
            listing,
            "matching",
            amount ->
                (backwards ? "Paths lead to %s from %s." : "From %s paths lead to %s.")
                    .formatted(instance.words().matching(end), amount),
            List.of("Rules: " + instance.rules() + "."));
    Panel.Matchings listed = Panel.Matchings.numbered(instance.words(), listing.matchings());
    return backwards
        ? Exhibit.of(heading, listed)
        : Exhibit.of(
            heading,
            new Panel.Reach(end, instance.rules(), listed, listing.complete()),
            PhiSketch.of(instance, Optional.of(end), listing.stoppedBy()));
  }

  @Override
  public Subject subject() {
    String name = instance.words().matching(end);
    return Subject.of(
        instance,
        (backwards
                ? "which matchings have a path to " + name
                : "to which matchings has " + name + " a path")
            + Subject.upTo(limit));
  }

  @Override
  public void check(Listing listing, Ledger ledger) {
    Listings.check(listing.matchings(), listing.complete(), limit, listing.stoppedBy());
    Inspection inspection = Inspection.of(instance, listing.provenance(), ledger);
    Recheck recheck = inspection.recheck();
    if (listing.complete()) {
      Inspection.requireSame(
          listing.matchings(),
          backwards ? recheck.reachTo(end) : recheck.reach(end),
          inspection::words);
      inspection.decided(backwards ? "these are all the starts" : "these are all of φ");
      return;
    }
    for (Matching other : listing.matchings()) {
      if (!(backwards ? recheck.joins(other, end) : recheck.joins(end, other))) {
        throw new Fault(
            "there is no path " + (backwards ? "from " : "to ") + inspection.words(other));
      }
    }
    inspection.decided("each listed matching has its path");
  }
}
