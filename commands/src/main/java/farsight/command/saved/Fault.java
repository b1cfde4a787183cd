package farsight.command.saved;

import farsight.problem.BadInputException;
import java.util.function.Supplier;

/**
 * The first thing found to be false in an answer. An answer that cannot be read is bad input
 * instead.
 */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Fault(String what) {
    super(what, null, false, false);
  }

  public static void unless(boolean holds, String what) {
    if (!holds) {
      throw new Fault(what);
    }
  }

  /** Reads evidence, which is false if it does not fit the query's problem. */
  public static <T> T ifUnfit(String what, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInputException e) {
      throw new Fault(what + " does not fit the problem (" + e.getMessage() + ")");
    }
  }
}
