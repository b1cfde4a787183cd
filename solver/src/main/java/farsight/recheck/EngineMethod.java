package farsight.recheck;

import farsight.analysis.Decider;
import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.Listing;
import farsight.answer.StableSets;
import farsight.audit.Finding;
import farsight.direct.MatchingSpace;
import farsight.engine.Context;
import farsight.engine.PathBounds;
import farsight.engine.PathStrategy;
import farsight.engine.SatPaths;
import farsight.limit.LimitReached;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.provenance.Provenance;
import farsight.provenance.Sourced;
import farsight.stableset.Strategy;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One of the engines, as a second opinion.
 *
 * @param onSets whether it has anything of its own to say on sets, without a lemma or the direct
 *     search
 * @param closes whether it can be expected to close a path question of any length on this problem
 */
record EngineMethod(
    Strategy strategy, boolean onSets, Predicate<Problem> closes, Predicate<Origin> independent)
    implements SecondOpinion {
  static final SecondOpinion DIRECT =
      new EngineMethod(
          Engine.DIRECT.strategy(), true, it -> true, it -> !it.used(Provenance.Encoding.DIRECT));
  static final SecondOpinion SAT =
      new EngineMethod(
          Engine.SAT.strategy().withPaths(PathStrategy.only(SatPaths.unpruned())),
          false,
          it -> true,
          it -> !it.used(Provenance.Encoding.SAT));
  static final SecondOpinion CP =
      new EngineMethod(
          Engine.CP.strategy(),
          false,
          it -> MatchingSpace.fits(it, 100),
          it -> !it.used(Provenance.Encoding.CP));
  static final SecondOpinion AUTO =
      new EngineMethod(Engine.AUTO.strategy(), true, it -> true, it -> false);

  @Override
  public boolean isIndependentOf(Origin origin) {
    return independent.test(origin);
  }

  @Override
  public Finding<OptionalInt> path(Context context, Matching from, Matching to, int maxLength) {
    if (maxLength == PathBounds.ANY_LENGTH && !closes.test(context.problem())) {
      throw SecondOpinion.cannot();
    }
    return whole(
        strategy.paths().decide(new PathBounds(context, from, to, maxLength, false)),
        it -> OptionalInt.of(it.path().length()),
        OptionalInt.empty());
  }

  @Override
  public Finding<List<Matching>> reach(Context context, Matching from) {
    return whole(decider(context).reach(from, Integer.MAX_VALUE).value());
  }

  @Override
  public Finding<List<Matching>> reachTo(Context context, Matching to) {
    return whole(decider(context).reachTo(to, Integer.MAX_VALUE).value());
  }

  @Override
  public Finding<Optional<Spread>> spread(Context context, Matching to) {
    return whole(
        decider(context).farthest(to),
        it -> Optional.of(new Spread(it.length(), it.counts())),
        Optional.empty());
  }

  private static Finding<List<Matching>> whole(Listing listing) {
    listing.stoppedBy().ifPresent(LimitReached::raise);
    return new Finding<>(listing.matchings(), listing.basis());
  }

  @Override
  public Finding<Boolean> isStable(Context context, List<Matching> set) {
    return whole(decider(context).checkSet(set), it -> true, false);
  }

  @Override
  public Finding<List<List<Matching>>> stableSets(Context context, List<Matching> required) {
    return whole(
        decider(context).stableSets(required, Integer.MAX_VALUE), StableSets::sets, List.of());
  }

  private Decider decider(Context context) {
    if (!onSets) {
      throw SecondOpinion.cannot();
    }
    return new Decider(() -> context, strategy);
  }

  private static <W, R, T> Finding<T> whole(
      Sourced<Answer<W, R>> sourced, Function<W, T> yes, T no) {
    Answer<W, R> answer = sourced.value();
    answer.stoppedBy().ifPresent(LimitReached::raise);
    return new Finding<>(
        answer instanceof Answer.Yes<W, R> it ? yes.apply(it.witness()) : no, answer.basis());
  }
}
