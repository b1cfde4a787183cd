package farsight.crosscheck;

import farsight.analysis.Analyzer;
import farsight.analysis.Decider;
import farsight.answer.Answer;
import farsight.answer.Farthest;
import farsight.answer.FoundPath;
import farsight.answer.Listing;
import farsight.answer.StableSets;
import farsight.answer.Violation;
import farsight.path.NoPath;
import farsight.provenance.Provenance;
import farsight.provenance.Sourced;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One way to answer probes. */
@FunctionalInterface
public interface Opinion {
  /**
   * Empty if this way does not apply, or has nothing to say. The analyzer has the probe's rules.
   */
  Optional<Finding> on(Probe probe, Analyzer analyzer);

  /**
   * The bodies of code that can decide a probe. Two opinions from the same one are no comparison.
   */
  enum Source {
    DIRECT,
    SAT,
    CP,
    SHORTCUTS
  }

  /**
   * A verdict, and the code that reached it.
   *
   * @param decidedBy empty if the verdict leaves the question open, or is only a relation that must
   *     hold
   */
  record Finding(Verdict verdict, Optional<Source> decidedBy) {
    Finding asRelation() {
      return new Finding(verdict, Optional.empty());
    }
  }

  /** What an analyzer answers once it is set up so. */
  static Opinion of(UnaryOperator<Analyzer> setUp) {
    return (probe, analyzer) -> ask(probe, setUp.apply(analyzer).decider());
  }

  private static Optional<Finding> ask(Probe probe, Decider decider) {
    return switch (probe.kind()) {
      case PATH, SHORTEST_PATH ->
          lengths(
              decider.path(
                  probe.from(),
                  probe.to(),
                  probe.longest(),
                  probe.kind() == Probe.Kind.SHORTEST_PATH),
              probe.longest());
      case REACH -> whole(decider.reach(probe.from(), Integer.MAX_VALUE));
      case REACH_TO -> whole(decider.reachTo(probe.from(), Integer.MAX_VALUE));
      case FARTHEST ->
          whole(decider.farthest(probe.from()), Farthest::length, no -> Verdict.Word.NO);
      case CHECK_SET ->
          whole(
              decider.checkSet(probe.matchings()),
              set -> Verdict.Word.YES,
              no -> no instanceof Violation.Joined ? Verdict.Word.INTERNAL : Verdict.Word.EXTERNAL);
      case STABLE_SETS ->
          whole(
              decider.stableSets(probe.matchings(), Integer.MAX_VALUE),
              StableSets::sets,
              no -> Verdict.Word.NO);
      case MECHANISMS -> Optional.empty();
    };
  }

  /** A path that was cut short still has its bounds, which no other opinion may contradict. */
  private static Optional<Finding> lengths(
      Sourced<Answer<FoundPath, NoPath>> sourced, int longest) {
    Answer<FoundPath, NoPath> answer = sourced.value();
    Optional<Source> source =
        Optional.of(source(sourced.provenance())).filter(it -> answer.stoppedBy().isEmpty());
    if (answer instanceof Answer.Yes<FoundPath, NoPath> yes) {
      return Optional.of(
          new Finding(
              new Verdict.Lengths(yes.witness().lowerBound(), yes.witness().path().length()),
              source));
    }
    return source.map(
        it ->
            new Finding(
                new Verdict.Lengths(Math.max(longest, longest + 1), Verdict.Lengths.NONE), source));
  }

  private static Optional<Finding> whole(Sourced<Listing> listing) {
    return Optional.of(whole(listing.value().matchings(), listing.provenance()))
        .filter(it -> listing.value().complete());
  }

  private static <W, R> Optional<Finding> whole(
      Sourced<Answer<W, R>> sourced, Function<W, Object> yes, Function<R, Object> no) {
    if (sourced.value() instanceof Answer.No<W, R> it) {
      return Optional.of(whole(no.apply(it.reason()), sourced.provenance()));
    }
    return sourced.value() instanceof Answer.Yes<W, R> it && it.stoppedBy().isEmpty()
        ? Optional.of(whole(yes.apply(it.witness()), sourced.provenance()))
        : Optional.empty();
  }

  private static Finding whole(Object answer, Provenance provenance) {
    return new Finding(new Verdict.Whole(answer), Optional.of(source(provenance)));
  }

  /** The search that had the last word. An answer that needed none comes from the shortcuts. */
  private static Source source(Provenance provenance) {
    return provenance
        .parts()
        .flatMap(
            it ->
                it instanceof Provenance.Search search
                    ? Stream.of(search.encoding())
                    : Stream.empty())
        .reduce((earlier, later) -> later)
        .map(
            it ->
                switch (it) {
                  case DIRECT -> Source.DIRECT;
                  case SAT -> Source.SAT;
                  case CP -> Source.CP;
                })
        .orElse(Source.SHORTCUTS);
  }
}
