package farsight.engine;

import farsight.limit.Limit;
import farsight.limit.LimitReached;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Turns a limit met in the middle of some work into a value. */
public final class Limits {
  private Limits() {}

  /** The work's value or, if a limit stops it, what is made of that. */
  public static <T> T get(Supplier<T> work, Function<Limit, T> stopped) {
    try {
      return work.get();
    } catch (LimitReached reached) {
      return stopped.apply(reached.limit());
    } catch (OutOfMemoryError error) {
      return stopped.apply(LimitReached.memory().limit());
    }
  }

  /** Runs the work, and returns the limit that stopped it, if one did. */
  public static Optional<Limit> run(Runnable work) {
    return get(
        () -> {
          work.run();
          return Optional.empty();
        },
        Optional::of);
  }

  /** The work's value or, if it was too large, that of another method. Other limits are thrown. */
  public static <T> T orIfTooLarge(Supplier<T> work, Supplier<T> other) {
    return get(
        work,
        limit -> {
          if (limit.kind() != Limit.Kind.SIZE) {
            throw new LimitReached(limit);
          }
          return other.get();
        });
  }
}
