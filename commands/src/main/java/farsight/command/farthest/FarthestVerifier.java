package farsight.command.farthest;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.Farthest;
import farsight.bound.LengthBound;
import farsight.check.DistanceChecker;
import farsight.command.path.PathVerifier;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.sets.SetVerifier;
import farsight.limit.LimitReached;
import farsight.limit.Tuning;
import farsight.problem.Matching;
import farsight.recheck.Spread;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Checks a start and its distance, and that no start is farther than the upper bound. */
record FarthestVerifier(
    Inspection inspection, Matching to, Answer<Farthest, Farthest.Unreached> answer) {
  void run() {
    SetVerifier sets = SetVerifier.of(inspection, answer.provenance(), List.of(to));
    answer.ifYes().ifPresent(it -> found(it, sets));
    answer
        .ifNo()
        .ifPresent(
            no -> {
              Fault.unless(!no.from().equals(to), "its start is the target itself");
              new PathVerifier(inspection, no.from(), to, Integer.MAX_VALUE)
                  .no(no.reason(), Optional.empty());
            });
  }

  private void found(Farthest found, SetVerifier sets) {
    Optional<LengthBound> bound = answer.provenance().lengthBound();
    Fault.unless(bound.isEmpty() || found.path().isPresent(), "it has a \"bound\", and no path");
    found
        .path()
        .ifPresent(
            path -> {
              inspection.ledger().replayed(path);
              Fault.unless(path.end().equals(to), "the path does not end at the query's target");
              new PathVerifier(inspection, path.start(), to, Integer.MAX_VALUE)
                  .requireNoneShorter(bound, path.length());
            });
    Inspection.requireExactOrStopped(found.exact(), answer);
    OptionalInt upperBound = found.upperBound();
    boolean counted = !found.counts().isEmpty();
    if (counted || (upperBound.isPresent() && !isByLemma(upperBound.getAsInt()))) {
      requireSpread(upperBound.orElse(Integer.MAX_VALUE), found.counts());
    }
    if (!sets.coverings().isEmpty() || (upperBound.isEmpty() && !counted)) {
      sets.requireStable(List.of(List.of(to)), "every other matching has a path");
    }
  }

  private boolean isByLemma(int upperBound) {
    DistanceChecker checker = new DistanceChecker(inspection.problem(), inspection.rules());
    boolean proved =
        answer.provenance().setCertificates().stream()
                .anyMatch(it -> checker.proves(it, upperBound))
            || checker.provesByTheorem(to, upperBound);
    if (proved) {
      inspection
          .ledger()
          .log(
              "checked by Lemma 13 that no start needs more than "
                  + Words.count(upperBound, "move"));
    }
    return proved;
  }

  private void requireSpread(int upperBound, List<Integer> counts) {
    Spread spread =
        inspection
            .recheck()
            .spread(to)
            .orElseThrow(() -> new Fault("some matching has no path to the target"));
    Fault.unless(
        spread.farthest() <= upperBound,
        "some start needs " + Words.count(spread.farthest(), "move"));
    if (!counts.isEmpty()) {
      List<Integer> actual = spread.counts().isEmpty() ? countAgain() : spread.counts();
      Fault.unless(counts.equals(actual), "its \"counts\" should be " + actual);
    }
    inspection.decided("no start needs more than " + Words.count(spread.farthest(), "move"));
  }

  /** Only a list of all the matchings gives counts. */
  private List<Integer> countAgain() {
    Fault.unless(
        inspection.context().lists(Tuning.MOST_FOR_PATHS),
        "it has \"counts\", and the problem has too many matchings to count");
    Answer<Farthest, Farthest.Unreached> again =
        Analyzer.within(inspection.context(), Engine.DIRECT.strategy()).farthest(to);
    again.stoppedBy().ifPresent(LimitReached::raise);
    inspection
        .ledger()
        .log("counted the starts again by the direct search (not independent)", false);
    return again.ifYes().map(Farthest::counts).orElse(List.of());
  }
}
