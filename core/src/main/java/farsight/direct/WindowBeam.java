package farsight.direct;

import farsight.limit.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Finds paths under a horizon k by a beam search backwards from their end. Which moves may come
 * before a path depends on its <em>window</em>, which is its first k matchings. Better references
 * never hurt, so each matching keeps only a few windows, none of which dominates another.
 *
 * <p>It finds nearly all paths at a small width, and proves nothing by failing.
 */
final class WindowBeam {
  private final Predecessors predecessors;
  private final int horizon;
  private final int width;
  private final Budget budget;
  private final Map<Integer, List<Walk>> windows = new HashMap<>();

  private record Entry(Walk path, int rankSum) {}

  WindowBeam(Predecessors predecessors, int horizon, int width, Budget budget) {
    this.predecessors = predecessors;
    this.horizon = horizon;
    this.width = width;
    this.budget = budget;
  }

  /**
   * Paths of at most so many moves from some of the {@code wanted} starts, through the {@code
   * region}.
   */
  Map<Integer, Walk> run(int end, BitSet region, BitSet wanted, int maxLength) {
    Comparator<Entry> shortest = Comparator.comparingInt(it -> it.path().length);
    Comparator<Entry> best = Comparator.comparingInt(Entry::rankSum);
    Queue<Entry> queue =
        new PriorityQueue<>(
            maxLength == Integer.MAX_VALUE
                ? best.thenComparing(shortest)
                : shortest.thenComparing(best));
    queue.add(new Entry(new Walk(end), 0));
    BitSet roomy = (BitSet) region.clone();
    Map<Integer, Walk> found = new HashMap<>();
    for (int missing = wanted.cardinality(); !queue.isEmpty() && found.size() < missing; ) {
      budget.check();
      Walk path = queue.remove().path();
      List<Integer> window = path.head(horizon);
      BitSet starts = predecessors.of(path.first, window.get(horizon - 1), roomy);
      path.matchings().forEach(starts::clear);
      int rankSum = window.subList(0, horizon - 1).stream().mapToInt(predecessors::rankSum).sum();
      for (int a = starts.nextSetBit(0); a >= 0; a = starts.nextSetBit(a + 1)) {
        List<Walk> kept = windows.computeIfAbsent(a, it -> new ArrayList<>());
        if (keep(kept, path)) {
          Walk longer = new Walk(a, path);
          roomy.set(a, kept.size() < width);
          if (wanted.get(a)) {
            found.putIfAbsent(a, longer);
          }
          if (longer.length < maxLength) {
            queue.add(new Entry(longer, rankSum + predecessors.rankSum(a)));
          }
        }
      }
    }
    return found;
  }

  private boolean keep(List<Walk> kept, Walk rest) {
    for (Walk other : kept) {
      if (dominates(other, rest)) {
        return false;
      }
    }
    kept.removeIf(other -> dominates(rest, other));
    return kept.add(rest);
  }

  private boolean dominates(Walk one, Walk other) {
    for (int ahead = 1; ahead < horizon; ahead++, one = one.rest, other = other.rest) {
      if (!predecessors.noBetterThan(one.first).get(other.first)) {
        return false;
      }
    }
    return true;
  }
}
