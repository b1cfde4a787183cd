package farsight.engine;

import farsight.limit.Limit;
import farsight.limit.LimitReached;
import java.util.Optional;

/** Turns a limit met in the middle of some work into a value. */
public final class Limits {
  private Limits() {}

  /** Runs the work, and returns the limit that stopped it, if one did. */
  public static Optional<Limit> run(Runnable work) {
    try {
      work.run();
      return Optional.empty();
    } catch (LimitReached reached) {
      return Optional.of(reached.limit());
    } catch (OutOfMemoryError error) {
      return Optional.of(LimitReached.memory().limit());
    }
  }

  /** Runs the work, and returns false if it was too large, so that another method can try. */
  public static boolean fits(Runnable work) {
    Optional<Limit> limit = run(work);
    if (limit.isPresent() && !new LimitReached(limit.get()).leavesTime()) {
      throw new LimitReached(limit.get());
    }
    return limit.isEmpty();
  }
}
