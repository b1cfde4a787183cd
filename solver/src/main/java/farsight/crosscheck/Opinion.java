package farsight.crosscheck;

import farsight.analysis.Analyzer;
import farsight.answer.Answer;
import farsight.answer.Listing;
import farsight.answer.Violation;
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
    return (probe, analyzer) -> ask(probe, setUp.apply(analyzer));
  }

  private static Optional<String> ask(Probe probe, Analyzer analyzer) {
    return switch (probe.kind()) {
      case PATH ->
          words(
              analyzer.path(probe.from(), probe.to(), probe.longest()), found -> "yes", no -> "no");
      case SHORTEST_PATH ->
          words(
              analyzer.shortestPath(probe.from(), probe.to(), probe.longest()),
              found -> "length " + found.path().length(),
              no -> "no");
      case REACH ->
          Optional.of(analyzer.reach(probe.from()))
              .filter(Listing::complete)
              .map(it -> it.matchings().toString());
      case CHECK_SET ->
          words(
              analyzer.checkSet(probe.matchings()),
              set -> "yes",
              no -> no instanceof Violation.Joined ? "internal" : "external");
      case STABLE_SETS ->
          words(
              analyzer.stableSets(probe.matchings()), found -> found.sets().toString(), no -> "no");
      case MECHANISMS -> Optional.empty();
    };
  }

  private static <W, R> Optional<String> words(
      Answer<W, R> answer, Function<W, String> yes, Function<R, String> no) {
    if (answer instanceof Answer.No<W, R> it) {
      return Optional.of(no.apply(it.reason()));
    }
    return answer instanceof Answer.Yes<W, R> it && it.stoppedBy().isEmpty()
        ? Optional.of(yes.apply(it.witness()))
        : Optional.empty();
  }
}
