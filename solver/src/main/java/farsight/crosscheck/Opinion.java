package farsight.crosscheck;

import farsight.analysis.Analyzer;
import farsight.analysis.Decider;
import farsight.answer.Answer;
import farsight.answer.Listing;
import farsight.answer.Violation;
import farsight.provenance.Provenance;
import farsight.provenance.Sourced;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** One way to answer probes. Opinions that agree give equal text. */
@FunctionalInterface
public interface Opinion {
  /** Empty if this way does not apply, or cannot decide. The analyzer has the probe's rules. */
  Optional<String> on(Probe probe, Analyzer analyzer);

  /** What an analyzer answers once it is set up so. */
  static Opinion of(UnaryOperator<Analyzer> setUp) {
    return (probe, analyzer) -> ask(probe, setUp.apply(analyzer).decider()).value();
  }

  /**
   * As {@link #of}, but silent where the direct search had the last word: that is no second
   * opinion.
   */
  static Opinion besideDirect(UnaryOperator<Analyzer> setUp) {
    return (probe, analyzer) -> {
      Sourced<Optional<String>> verdict = ask(probe, setUp.apply(analyzer).decider());
      boolean borrowed =
          verdict
              .provenance()
              .parts()
              .reduce((earlier, later) -> later)
              .map(
                  it ->
                      it instanceof Provenance.Search search
                          && search.encoding() == Provenance.Encoding.DIRECT)
              .orElse(true);
      return verdict.value().filter(it -> !borrowed);
    };
  }

  private static Sourced<Optional<String>> ask(Probe probe, Decider decider) {
    return switch (probe.kind()) {
      case PATH ->
          words(
              decider.path(probe.from(), probe.to(), probe.longest(), false),
              found -> "yes",
              no -> "no");
      case SHORTEST_PATH ->
          words(
              decider.path(probe.from(), probe.to(), probe.longest(), true),
              found -> "length " + found.path().length(),
              no -> "no");
      case REACH -> words(decider.reach(probe.from(), Integer.MAX_VALUE));
      case REACH_TO -> words(decider.reachTo(probe.from(), Integer.MAX_VALUE));
      case FARTHEST ->
          words(decider.farthest(probe.from()), found -> "length " + found.length(), no -> "no");
      case CHECK_SET ->
          words(
              decider.checkSet(probe.matchings()),
              set -> "yes",
              no -> no instanceof Violation.Joined ? "internal" : "external");
      case STABLE_SETS ->
          words(
              decider.stableSets(probe.matchings(), Integer.MAX_VALUE),
              found -> found.sets().toString(),
              no -> "no");
      case MECHANISMS -> new Sourced<>(Optional.empty(), Provenance.nothing());
    };
  }

  private static Sourced<Optional<String>> words(Sourced<Listing> listing) {
    return listing.map(it -> Optional.of(it.matchings().toString()).filter(all -> it.complete()));
  }

  private static <W, R> Sourced<Optional<String>> words(
      Sourced<Answer<W, R>> sourced, Function<W, String> yes, Function<R, String> no) {
    return sourced.map(
        answer -> {
          if (answer instanceof Answer.No<W, R> it) {
            return Optional.of(no.apply(it.reason()));
          }
          return answer instanceof Answer.Yes<W, R> it && it.stoppedBy().isEmpty()
              ? Optional.of(yes.apply(it.witness()))
              : Optional.empty();
        });
  }
}
