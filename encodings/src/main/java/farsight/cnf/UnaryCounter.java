package farsight.cnf;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A number in unary: literal k says that it is at least k. It is exact up to a cap. Stored proofs
 * rely on the clauses of its public methods.
 */
public final class UnaryCounter {
  public static final UnaryCounter ZERO = new UnaryCounter(new int[0]);

  private final int[] bits;

  private UnaryCounter(int[] bits) {
    this.bits = bits;
  }

  /** The number of true literals, by a totalizer (Bailleux and Boufkhad, 2003). */
  public static UnaryCounter of(Cnf cnf, List<Integer> literals, int cap) {
    return total(cnf, literals.stream().filter(literal -> literal != FALSE).toList(), cap);
  }

  private static UnaryCounter total(Cnf cnf, List<Integer> literals, int cap) {
    if (literals.size() <= 1) {
      return new UnaryCounter(Cnf.toArray(literals));
    }
    int half = literals.size() / 2;
    UnaryCounter left = total(cnf, literals.subList(0, half), cap);
    UnaryCounter right = total(cnf, literals.subList(half, literals.size()), cap);
    int[] sum = new int[Math.min(cap, literals.size())];
    Arrays.setAll(sum, k -> cnf.variable());
    for (int a = 0; a <= left.bits.length; a++) {
      for (int b = 0; b <= right.bits.length && a + b <= sum.length; b++) {
        if (a + b > 0) {
          cnf.add(-left.atLeast(a), -right.atLeast(b), sum[a + b - 1]);
        }
        if (a + b < sum.length) {
          cnf.add(left.atLeast(a + 1), right.atLeast(b + 1), -sum[a + b]);
        }
      }
    }
    return new UnaryCounter(sum);
  }

  /** This number, plus one if the literal is true: a step of a sequential counter (Sinz, 2005). */
  public UnaryCounter plus(Cnf cnf, int literal, int cap) {
    if (literal == FALSE) {
      return this;
    }
    int[] sum = new int[Math.min(cap, bits.length + 1)];
    for (int k = 1; k <= sum.length; k++) {
      int already = atLeast(k);
      int nearly = atLeast(k - 1);
      if (literal == TRUE) {
        sum[k - 1] = nearly;
      } else if (already == TRUE || already == FALSE || nearly == TRUE) {
        sum[k - 1] = cnf.or(already, already == TRUE ? TRUE : cnf.and(nearly, literal));
      } else {
        sum[k - 1] = cnf.variable();
        cnf.add(-already, sum[k - 1]);
        cnf.add(-nearly, -literal, sum[k - 1]);
        cnf.add(-sum[k - 1], nearly);
        cnf.add(-sum[k - 1], already, literal);
      }
    }
    return new UnaryCounter(sum);
  }

  /** What the number is known to reach. */
  public int least() {
    int least = 0;
    while (atLeast(least + 1) == TRUE) {
      least++;
    }
    return least;
  }

  /** Must not be asked beyond the cap. */
  public int atLeast(int k) {
    if (k <= 0) {
      return TRUE;
    }
    return k <= bits.length ? bits[k - 1] : FALSE;
  }

  /**
   * A literal for "this and the other add up to more than the limit". The other's cap, with what
   * this is known to reach, must exceed it.
   */
  public int sumExceeds(Cnf cnf, UnaryCounter other, int limit) {
    int exceeds = cnf.variable();
    for (int k = 0; k <= Math.min(limit + 1, bits.length); k++) {
      cnf.add(-atLeast(k), -other.atLeast(limit + 1 - k), exceeds);
      cnf.add(atLeast(k + 1), other.atLeast(limit + 1 - k), -exceeds);
    }
    return exceeds;
  }

  /**
   * A number that is at least that of the true literals, and may be more. It takes half the
   * clauses, and serves where a greater number only ever forbids more.
   */
  static UnaryCounter atLeastThose(Cnf cnf, int[] literals, int cap) {
    int[] open = Arrays.stream(literals).filter(literal -> literal != FALSE).toArray();
    if (open.length <= 1) {
      return new UnaryCounter(open);
    }
    int half = open.length / 2;
    return atLeastThose(cnf, Arrays.copyOf(open, half), cap)
        .atLeastSum(cnf, atLeastThose(cnf, Arrays.copyOfRange(open, half, open.length), cap), cap);
  }

  /** A number that is at least the sum of this one and the other. */
  UnaryCounter atLeastSum(Cnf cnf, UnaryCounter other, int cap) {
    int[] sum =
        IntStream.range(0, Math.min(cap, bits.length + other.bits.length))
            .map(k -> cnf.variable())
            .toArray();
    for (int a = 0; a <= bits.length; a++) {
      for (int b = a == 0 ? 1 : 0; b <= other.bits.length && a + b <= sum.length; b++) {
        cnf.add(-atLeast(a), -other.atLeast(b), sum[a + b - 1]);
      }
    }
    return new UnaryCounter(sum);
  }
}
