package farsight.evaluator;

import farsight.formula.Term;
import farsight.formula.Word;
import farsight.limit.Limit;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One search for the least value of an objective: the best binding so far, and what is proved about
 * the others. Only the evaluator's verdict on a binding counts.
 */
public final class Optimum {
  private final Evaluator evaluator;
  private final Term condition;
  private final Term objective;
  private OptionalLong ceiling = OptionalLong.empty();
  private @Nullable Bindings best;

  /** No binding that has yet to be offered has a lower value. */
  private long floor;

  private boolean exhausted;

  /** The least value that an offer could have which the evaluator left undecided. */
  private @Nullable Undecided doubt;

  /**
   * @param open bindings in which what is searched for is undecided, which give a first bound
   */
  public Optimum(Evaluator evaluator, Term condition, Term objective, Bindings open) {
    this.evaluator = evaluator;
    this.condition = condition;
    this.objective = objective;
    floor = evaluator.least(objective, open);
  }

  public Term objective() {
    return objective;
  }

  /** The value to beat. */
  public OptionalLong ceiling() {
    return ceiling;
  }

  /** Takes a value that another search has found, which only a lower one improves on. */
  public void mustBeat(long value) {
    if (couldBeat(value)) {
      ceiling = OptionalLong.of(value);
      best = null;
    }
  }

  /** The binding that has the value to beat, if this search found it. */
  public Optional<Bindings> best() {
    return Optional.ofNullable(best);
  }

  /** Keeps the binding if it is the best so far. Returns whether the search can stop. */
  public boolean offer(Bindings bindings) {
    evaluator.step();
    Object meets = evaluator.value(condition, bindings);
    Object value = meets.equals(false) ? meets : evaluator.value(objective, bindings);
    if (meets.equals(false) || !couldBeat(Undecided.low(value))) {
      return isSettled();
    }
    if (meets.equals(true) && value instanceof Long number) {
      if (number < floor) {
        throw new IllegalStateException("a binding has a value below the bound that was proved");
      }
      best = bindings;
      ceiling = OptionalLong.of(number);
    } else {
      Limit limit = ((Undecided) (meets.equals(true) ? value : meets)).limit();
      long low = Math.min(Undecided.low(value), doubt == null ? Long.MAX_VALUE : doubt.low());
      doubt = new Undecided(limit, low, Long.MAX_VALUE);
      evaluator.doubt(limit);
    }
    return isSettled();
  }

  public boolean couldBeat(long value) {
    return ceiling.isEmpty() || value < ceiling.getAsLong();
  }

  /**
   * Runs one search after another, each for a better value than the last has found.
   *
   * @param search shows a test all the bindings that meet a condition, until one passes
   */
  public void descend(BiPredicate<Term, Predicate<Bindings>> search) {
    for (boolean improved = true; improved && !isSettled(); ) {
      OptionalLong before = ceiling;
      Term better =
          before.isEmpty()
              ? Term.truth(true)
              : Term.apply(Word.LESS, objective, Term.number(before.getAsLong()));
      improved =
          search.test(
              Term.apply(Word.AND, condition, better), it -> offer(it) || !ceiling.equals(before));
    }
  }

  /** No binding that has yet to be offered has a lower value than this. */
  public void boundBelow(long value) {
    floor = Math.max(floor, value);
  }

  /** Every binding that could beat the best has been offered. */
  public void exhaust() {
    exhausted = true;
  }

  /** Whether there is nothing left to offer. */
  public boolean isSettled() {
    return exhausted || !couldBeat(floor);
  }

  /** What left an offer undecided that could have beaten the best. */
  public Optional<Limit> doubt() {
    return Optional.ofNullable(doubt).filter(it -> couldBeat(it.low())).map(Undecided::limit);
  }

  /** A value that no binding of this search goes below, or the least long if none is proved. */
  public long bound() {
    long rest = Math.min(exhausted ? Long.MAX_VALUE : floor, ceiling.orElse(Long.MAX_VALUE));
    return doubt == null ? rest : Math.min(rest, doubt.low());
  }
}
