package farsight.crosscheck;

import farsight.analysis.Analyzer;
import farsight.analysis.Asker;
import farsight.answer.Answer;
import farsight.answer.BestPath;
import farsight.answer.Farthest;
import farsight.answer.FoundPath;
import farsight.answer.Listing;
import farsight.answer.Provenance;
import farsight.answer.Solution;
import farsight.answer.StableSets;
import farsight.answer.Violation;
import farsight.path.NoPath;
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
    return (probe, analyzer) -> ask(probe, setUp.apply(analyzer));
  }

  private static Optional<Finding> ask(Probe probe, Analyzer analyzer) {
    return switch (probe.kind()) {
      case PATH, SHORTEST_PATH ->
          lengths(
              analyzer.path(
                  probe.from(),
                  probe.to(),
                  probe.longest(),
                  probe.kind() == Probe.Kind.SHORTEST_PATH),
              probe.longest());
      case REACH -> whole(analyzer.reach(probe.from(), Integer.MAX_VALUE));
      case REACH_TO -> whole(analyzer.reachTo(probe.from(), Integer.MAX_VALUE));
      case FARTHEST ->
          whole(analyzer.farthest(probe.from()), Farthest::length, no -> Verdict.Word.NO);
      case CHECK_SET ->
          whole(
              analyzer.checkSet(probe.matchings()),
              set -> Verdict.Word.YES,
              no -> no instanceof Violation.Joined ? Verdict.Word.INTERNAL : Verdict.Word.EXTERNAL);
      case STABLE_SETS ->
          whole(
              analyzer.stableSets(probe.matchings(), Integer.MAX_VALUE),
              StableSets::sets,
              no -> Verdict.Word.NO);
      case MECHANISMS -> Optional.empty();
      case FORMULA ->
          whole(
              analyzer.asker().ask(probe.formulas().get(0)),
              Opinion::withoutWitness,
              no -> Verdict.Word.NO);
      case CONDITIONED_PATH -> conditioned(probe, analyzer.asker());
    };
  }

  /** Engines may find different witnesses. */
  private static Object withoutWitness(Solution solution) {
    if (solution instanceof Solution.Best best) {
      return best.value();
    }
    return solution instanceof Solution.Truth ? Verdict.Word.YES : solution;
  }

  private static Optional<Finding> conditioned(Probe probe, Asker asker) {
    String where = probe.formulas().get(0);
    return probe.formulas().size() == 1
        ? lengths(
            asker.shortestPath(probe.from(), probe.to(), probe.longest(), where), probe.longest())
        : whole(
            asker.minimize(
                probe.from(), probe.to(), probe.longest(), where, probe.formulas().get(1)),
            BestPath::value,
            no -> Verdict.Word.NO);
  }

  /** A path that was cut short still has its bounds, which no other opinion may contradict. */
  private static Optional<Finding> lengths(Answer<FoundPath, NoPath> answer, int longest) {

    Optional<Source> source =
        Optional.of(source(answer.provenance())).filter(it -> answer.stoppedBy().isEmpty());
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

  private static Optional<Finding> whole(Listing listing) {
    return Optional.of(whole(listing.matchings(), listing.provenance()))
        .filter(it -> listing.complete());
  }

  private static <W, R> Optional<Finding> whole(
      Answer<W, R> answer, Function<W, Object> yes, Function<R, Object> no) {
    if (answer instanceof Answer.No<W, R> it) {
      return Optional.of(whole(no.apply(it.reason()), answer.provenance()));
    }
    return answer instanceof Answer.Yes<W, R> it && it.stoppedBy().isEmpty()
        ? Optional.of(whole(yes.apply(it.witness()), answer.provenance()))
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
