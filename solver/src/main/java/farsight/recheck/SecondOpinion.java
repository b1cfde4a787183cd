package farsight.recheck;

import farsight.engine.Context;
import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** One way to decide questions again. Each method throws {@link LimitReached} if it cannot. */
interface SecondOpinion {
  /** The length of some path of at most so many moves, if there is one. */
  default Finding<OptionalInt> path(Context context, Matching from, Matching to, int maxLength) {
    throw cannot();
  }

  default Finding<List<Matching>> reach(Context context, Matching from) {
    throw cannot();
  }

  default Finding<List<Matching>> reachTo(Context context, Matching to) {
    throw cannot();
  }

  /** Empty if some start has no path. */
  default Finding<Optional<Spread>> spread(Context context, Matching to) {
    throw cannot();
  }

  default Finding<Boolean> isStable(Context context, List<Matching> set) {
    throw cannot();
  }

  default Finding<List<List<Matching>>> stableSets(Context context, List<Matching> required) {
    throw cannot();
  }

  /** The budget within which it may try while other methods wait. */
  default Budget turn(Context context) {
    return context.budget();
  }

  /** Whether it shares no deciding code with what gave the answer. */
  boolean isIndependentOf(Origin origin);

  /**
   * A result, and how it was reached.
   *
   * @param by the words for what ran
   * @param checked whether a checker has accepted evidence for it, so that it does not matter who
   *     found that
   */
  record Finding<T>(T value, String by, boolean checked) {
    Finding(T value, String by) {
      this(value, by, false);
    }

    /** A path, which cannot be made without passing the path checker. */
    static Finding<OptionalInt> of(ImprovingPath path) {
      return new Finding<>(
          OptionalInt.of(path.length()), "a new path, which the checker accepts", true);
    }
  }

  static LimitReached cannot() {
    return LimitReached.size("no method can decide this afresh on so large a problem");
  }
}
