package farsight.direct;

import farsight.limit.Budget;
import java.util.BitSet;
import java.util.function.Predicate;

/**
 * Searches the kernels of a {@link TabledPhi}. Unlike {@link KernelSearch} it asks only who reaches
 * a matching that could still join the set, so with one member fixed most of φ is never worked out.
 */
public final class TabledKernels {
  private final TabledPhi phi;
  private final Budget budget;

  public TabledKernels(TabledPhi phi, Budget budget) {
    this.phi = phi;
    this.budget = budget;
  }

  /** Whether some stable set holds this matching. */
  public boolean anyHolds(int member) {
    return join(member, new BitSet(), all(), all(), kernel -> true);
  }

  /** Whether some stable set passes the test. */
  public boolean any(Predicate<BitSet> test) {
    return complete(new BitSet(), all(), all(), test);
  }

  /** Whether the members can be joined by allowed matchings that cover all the uncovered ones. */
  private boolean complete(
      BitSet members, BitSet allowed, BitSet uncovered, Predicate<BitSet> test) {
    if (uncovered.isEmpty()) {
      return test.test(members);
    }
    budget.check();
    int hardest = hardest(allowed, uncovered);
    for (int c = allowed.nextSetBit(0); c >= 0; c = allowed.nextSetBit(c + 1)) {
      if (c == hardest || phi.starts(c).get(hardest)) {
        allowed.clear(c);
        if (join(c, members, allowed, uncovered, test)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean join(
      int member, BitSet members, BitSet allowed, BitSet uncovered, Predicate<BitSet> test) {
    BitSet left = (BitSet) uncovered.clone();
    left.andNot(phi.starts(member));
    left.clear(member);
    BitSet free = (BitSet) allowed.clone();
    free.and(left);
    for (int c = free.nextSetBit(0); c >= 0; c = free.nextSetBit(c + 1)) {
      if (phi.starts(c).get(member)) {
        free.clear(c);
      }
    }
    BitSet joined = (BitSet) members.clone();
    joined.set(member);
    return complete(joined, free, left, test);
  }

  /** The uncovered matching with the fewest allowed covers. */
  private int hardest(BitSet allowed, BitSet uncovered) {
    int[] covers = new int[phi.size()];
    for (int c = allowed.nextSetBit(0); c >= 0; c = allowed.nextSetBit(c + 1)) {
      covers[c]++;
      long[] words = phi.starts(c).toLongArray();
      for (int w = 0; w < words.length; w++) {
        for (long rest = words[w]; rest != 0; rest &= rest - 1) {
          covers[64 * w + Long.numberOfTrailingZeros(rest)]++;
        }
      }
    }
    int hardest = uncovered.nextSetBit(0);
    for (int a = hardest; a >= 0; a = uncovered.nextSetBit(a + 1)) {
      if (covers[a] < covers[hardest]) {
        hardest = a;
      }
    }
    return hardest;
  }

  private BitSet all() {
    BitSet all = new BitSet();
    all.set(0, phi.size());
    return all;
  }
}
