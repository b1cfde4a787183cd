package farsight.evaluator;

import farsight.limit.Limit;
import farsight.limit.LimitReached;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * A value that a limit has left open. For a number, it lies from {@code low} to {@code high}, where
 * the least and the greatest long stand for no bound at all.
 */
public record Undecided(Limit limit, long low, long high) {
  private static final Limit OVERFLOW =
      LimitReached.size("a number in the formula grows beyond " + Long.MAX_VALUE).limit();

  public Undecided(Limit limit) {
    this(limit, Long.MIN_VALUE, Long.MAX_VALUE);
  }

  public static LimitReached overflow() {
    return new LimitReached(OVERFLOW);
  }

  /** The least that a number, decided or not, can be. */
  public static long low(Object number) {
    return number instanceof Undecided open ? open.low : (Long) number;
  }

  static long high(Object number) {
    return number instanceof Undecided open ? open.high : (Long) number;
  }

  /** The number itself, if the bounds meet. */
  static Object between(Limit limit, long low, long high) {
    return low == high && isBound(low)
        ? (Object) low
        : new Undecided(
            limit, isBound(low) ? low : Long.MIN_VALUE, isBound(high) ? high : Long.MAX_VALUE);
  }

  static Object plus(Object one, Object other) {
    try {
      if (one instanceof Long a && other instanceof Long b) {
        return Math.addExact(a, b);
      }
      return between(
          either(one, other).limit,
          plus(low(one), low(other), Long.MIN_VALUE),
          plus(high(one), high(other), Long.MAX_VALUE));
    } catch (ArithmeticException e) {
      return new Undecided(OVERFLOW);
    }
  }

  private static long plus(long one, long other, long unbounded) {
    return one == unbounded || other == unbounded ? unbounded : Math.addExact(one, other);
  }

  static Object times(Object one, Object other) {
    try {
      if (one instanceof Long a && other instanceof Long b) {
        return Math.multiplyExact(a, b);
      }
      long[] corners = {
        times(low(one), low(other)),
        times(low(one), high(other)),
        times(high(one), low(other)),
        times(high(one), high(other))
      };
      Arrays.sort(corners);
      return between(either(one, other).limit, corners[0], corners[3]);
    } catch (ArithmeticException e) {
      return new Undecided(OVERFLOW);
    }
  }

  private static long times(long one, long other) {
    int sign = Long.signum(one) * Long.signum(other);
    if (sign == 0 || (isBound(one) && isBound(other))) {
      return Math.multiplyExact(one, other);
    }
    return sign > 0 ? Long.MAX_VALUE : Long.MIN_VALUE;
  }

  private static boolean isBound(long end) {
    return end != Long.MIN_VALUE && end != Long.MAX_VALUE;
  }

  /** Whether one number is less than the other, as far as their bounds tell. */
  static Object less(Object one, Object other) {
    if (one instanceof Long a && other instanceof Long b) {
      return a < b;
    } else if (high(one) < low(other)) {
      return true;
    }
    return low(one) >= high(other) && isBound(low(one)) && isBound(high(other))
        ? false
        : new Undecided(either(one, other).limit);
  }

  /** Whether two values are equal, of which one at least is undecided. */
  static Object equal(Object one, Object other) {
    boolean numbers =
        Stream.of(one, other).allMatch(it -> it instanceof Long || it instanceof Undecided);
    return numbers && (high(one) < low(other) || high(other) < low(one))
        ? false
        : new Undecided(either(one, other).limit);
  }

  private static Undecided either(Object one, Object other) {
    return (Undecided) (one instanceof Undecided ? one : other);
  }
}
