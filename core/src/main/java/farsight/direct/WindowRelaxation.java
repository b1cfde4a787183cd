package farsight.direct;

import farsight.limit.Budget;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Rules out paths under a horizon k without listing their windows. For each matching and each
 * distance below k, it keeps the matchings that can come so many moves later on a walk to the end.
 * That forgets which of them occur together, so it admits every walk and perhaps more. A start that
 * it does not reach has no path.
 */
final class WindowRelaxation {
  private final Predecessors predecessors;
  private final int horizon;
  private final Budget budget;

  /**
   * By matching. A set of references also holds every matching that is no better than one of them.
   */
  private final Map<Integer, Outlook> outlooks = new HashMap<>();

  private final class Outlook {
    /** Element j has the references that can come j + 1 moves later. */
    final BitSet[] later = Stream.generate(BitSet::new).limit(horizon - 1L).toArray(BitSet[]::new);

    /**
     * The references with which moves to this matching have been sought, and the starts of those
     * moves.
     */
    final BitSet tried = new BitSet();

    final BitSet starts = new BitSet();

    int size() {
      return Stream.of(later).mapToInt(BitSet::cardinality).sum();
    }
  }

  WindowRelaxation(Predecessors predecessors, int horizon, Budget budget) {
    this.predecessors = predecessors;
    this.horizon = horizon;
    this.budget = budget;
  }

  /** The matchings of the region that may have a walk of at most so many moves through it. */
  BitSet run(int end, BitSet region, int maxLength) {
    Stream.of(outlook(end).later).forEach(it -> it.or(predecessors.noBetterThan(end)));
    BitSet reached = new BitSet();
    Map<Integer, Integer> sizes = new HashMap<>();
    List<Integer> changed = List.of(end);
    for (int length = 1; length <= maxLength && !changed.isEmpty(); length++) {
      // Each round works from a copy, so that it adds only one move to any walk.
      Map<Integer, BitSet[]> before = new LinkedHashMap<>();
      for (int b : changed) {
        before.put(
            b, Stream.of(outlook(b).later).map(it -> (BitSet) it.clone()).toArray(BitSet[]::new));
      }
      before.forEach((b, later) -> reached.or(extend(b, later, region)));
      changed =
          reached.stream()
              .filter(a -> !Objects.equals(sizes.put(a, outlook(a).size()), sizes.get(a)))
              .boxed()
              .toList();
    }
    return reached;
  }

  private BitSet extend(int b, BitSet[] later, BitSet region) {
    budget.check();
    Outlook own = outlook(b);
    BitSet fresh = (BitSet) later[horizon - 2].clone();
    for (fresh.andNot(own.tried); !fresh.isEmpty(); fresh.andNot(own.tried)) {
      int reference = best(fresh);
      own.starts.or(predecessors.of(b, reference, region));
      own.tried.or(predecessors.noBetterThan(reference));
    }
    for (int a = own.starts.nextSetBit(0); a >= 0; a = own.starts.nextSetBit(a + 1)) {
      BitSet[] theirs = outlook(a).later;
      for (int j = 0; j < theirs.length; j++) {
        theirs[j].or(j == 0 ? predecessors.noBetterThan(b) : later[j - 1]);
      }
    }
    return own.starts;
  }

  /** One of the references that no other dominates. */
  private int best(BitSet references) {
    int best = references.nextSetBit(0);
    for (int other = best; other >= 0; other = references.nextSetBit(other + 1)) {
      best = predecessors.noBetterThan(other).get(best) ? other : best;
    }
    return best;
  }

  private Outlook outlook(int matching) {
    return outlooks.computeIfAbsent(matching, it -> new Outlook());
  }
}
