package farsight.command.sets;

import farsight.analysis.Analyzer;
import farsight.answer.Listing;
import farsight.check.WelfareChecker;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.ProblemField;
import farsight.command.query.Settings;
import farsight.command.saved.Codecs;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Ledger;
import farsight.command.saved.Listings;
import farsight.command.saved.Mapping;
import farsight.command.saved.Subject;
import farsight.command.saved.Verifiable;
import farsight.direct.MatchingSpace;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.limit.LimitReached;
import farsight.limit.Tuning;
import farsight.output.Format;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.text.Words;
import java.util.List;
import java.util.function.Predicate;

/** Which matchings are stable in the ordinary sense? */
public record StableMatchingsQuery(Problem problem, Analyzer analyzer, int limit)
    implements Verifiable<Listing> {

  public static final Command COMMAND =
      Command.of(
              StableMatchingsQuery::read,
              "Lists the matchings that are stable in the ordinary sense.")
          .withExamples("farsight stable-matchings examples/example1.json")
          .withFormats(Format.LATEX, Format.HTML, Format.CSV)
          .withOptions(
              ProblemField.PROBLEM.required(),
              Settings.LIMIT,
              Settings.SAT_SOLVER.withHelp("A DIMACS solver to run in place of Sat4j."),
              Settings.TIMEOUT.withHelp("Stop after this long. The default is 300."))
          .withShared(ProblemField.READING);

  public static StableMatchingsQuery read(Fields fields) {
    Problem problem = ProblemField.read(fields);
    Settings.ignoreRules(fields);
    return new StableMatchingsQuery(
        problem,
        Settings.analyzer(fields, problem),
        fields.positive(Settings.LIMIT).orElse(Integer.MAX_VALUE));
  }

  @Override
  public Listing answer() {
    return analyzer.stableMatchings(limit);
  }

  @Override
  public Outcome outcome(Listing listing) {
    return Outcome.of(listing.stoppedBy());
  }

  @Override
  public Listing map(Mapping<Listing> json) {
    return Listings.map(json, Codecs.of(problem), false);
  }

  @Override
  public Exhibit exhibit(Listing listing) {
    return Exhibit.of(
        Listings.heading(
            listing, "stable matching", amount -> "The problem has " + amount + ".", List.of()),
        Panel.Matchings.numbered(new Words(problem), listing.matchings()));
  }

  @Override
  public Subject subject() {
    return Subject.of(problem, "which matchings are stable" + Subject.upTo(limit));
  }

  @Override
  public void check(Listing answer, Ledger ledger) {
    Listings.check(answer.matchings(), answer.complete(), limit, answer.stoppedBy());
    Words words = new Words(problem);
    Predicate<Matching> stable = it -> new WelfareChecker(problem, it).blockingPairs().isEmpty();
    List<Matching> listed = answer.matchings();
    listed.stream()
        .filter(stable.negate())
        .findFirst()
        .ifPresent(
            it -> {
              throw new Fault(words.matching(it) + " is not stable");
            });
    ledger.log("checked directly that each listed matching is stable");
    if (!answer.complete()) {
      return;
    }
    if (MatchingSpace.fits(problem, Tuning.MOST_FOR_PATHS.usual())) {
      MatchingSpace space = MatchingSpace.of(problem, Tuning.MOST_FOR_PATHS.usual());
      Inspection.requireSame(
          listed, space.matchings(space.all()).stream().filter(stable).toList(), words::matching);
      ledger.log("decided afresh that these are all, by testing every matching");
    } else {
      Listing listing =
          analyzer.withTimeout(ledger.budget().left()).stableMatchings(Integer.MAX_VALUE);
      listing.stoppedBy().ifPresent(LimitReached::raise);
      Inspection.requireSame(listed, listing.matchings(), words::matching);
      ledger.log(
          "decided afresh that these are all, by " + listing.basis() + " (not independent)", false);
    }
  }
}
