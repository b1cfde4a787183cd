package farsight.conjecture;

import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.Farthest;
import farsight.answer.FoundPath;
import farsight.answer.Provenance;
import farsight.answer.Violation;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.engine.PathBounds;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.stableset.PartialListing;
import farsight.stableset.Strategy;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Answers as the commands would, and remembers what its last answer rested on. */
final class StrategyOracle implements ClaimOracle {
  private final Context context;
  private final Strategy strategy;
  private Provenance provenance = new Provenance.Definition("the definition");

  StrategyOracle(Context context, Strategy strategy) {
    this.context = context;
    this.strategy = strategy;
  }

  /**
   * One that appeals to no theorem and no result on stable sets, since that may be the very claim.
   */
  static StrategyOracle testing(Context context, Engine engine) {
    return new StrategyOracle(context, engine.strategyWithoutResults());
  }

  Provenance provenance() {
    return provenance;
  }

  @Override
  public Optional<Supplier<Witness>> unreached(Matching outcome, int maxLength) {
    Answer<List<Matching>, Violation> checked = strategy.checkSet(context, List.of(outcome));
    provenance = checked.provenance();
    Optional<Matching> start = checked.ifNo().map(it -> ((Violation.Uncovered) it).matching());
    return start
        .or(
            () ->
                maxLength == PathBounds.ANY_LENGTH
                    ? Optional.empty()
                    : fartherThan(outcome, maxLength))
        .map(it -> () -> witness(it, outcome, maxLength));
  }

  /** The bounds on the farthest start may decide this even where they do not meet. */
  private Optional<Matching> fartherThan(Matching outcome, int maxLength) {
    Answer<Farthest, Farthest.Unreached> answer = strategy.farthest(context, outcome);
    // One name, since which methods take part depends on when time runs out.
    provenance = new Provenance.Definition("bounds on the farthest start");
    if (answer instanceof Answer.Yes<Farthest, Farthest.Unreached> yes) {
      Farthest farthest = yes.witness();
      if (farthest.length() > maxLength
          || farthest.upperBound().stream().anyMatch(it -> it <= maxLength)) {
        return farthest.path().filter(it -> it.length() > maxLength).map(ImprovingPath::start);
      }
    }
    throw new LimitReached(answer.stoppedBy().orElseThrow(this::clash));
  }

  private Witness witness(Matching start, Matching end, int maxLength) {
    Answer<FoundPath, NoPath> answer =
        strategy.paths().answer(context, start, end, maxLength, false);
    answer.stoppedBy().ifPresent(LimitReached::raise);
    if (answer instanceof Answer.No<FoundPath, NoPath> no) {
      return new Witness.Unreached(start, no.reason());
    }
    throw clash();
  }

  @Override
  public Optional<Supplier<Witness>> noSet(List<Matching> required) {
    Answer<?, ?> any = strategy.hasStableSet(context, required);
    provenance = any.provenance();
    return any.ifYes().isPresent()
        ? Optional.empty()
        : Optional.of(
            () ->
                new Witness.NoSet(
                    strategy
                        .stableSets(context, required, new PartialListing<>(1))
                        .orElseThrow(this::clash)));
  }

  /** There may be very many stable sets, so more are listed only while none passes the test. */
  @Override
  public Optional<Supplier<Witness>> setThat(Predicate<Set<Matching>> test) {
    for (int limit = 2; ; limit = (int) Math.min(64L * limit, Integer.MAX_VALUE)) {
      PartialListing<Set<Matching>> found = new PartialListing<>(limit);
      Optional<Limit> stop = Limits.run(() -> strategy.stableSets(context, List.of(), found));
      provenance = found.provenance();
      Optional<Set<Matching>> set = found.items().stream().filter(test).findFirst();
      if (set.isPresent() || found.complete()) {
        return set.map(members -> () -> new Witness.OtherSet(List.copyOf(members)));
      }
      stop.ifPresent(LimitReached::raise);
    }
  }

  private IllegalStateException clash() {
    return new IllegalStateException("two searches disagree about a path in " + context.problem());
  }
}
