package farsight.direct;

import farsight.limit.Budget;
import farsight.limit.LimitReached;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides a path question under a horizon k exactly, by a breadth-first search backwards over all
 * windows of k matchings.
 *
 * <p>A walk may repeat a matching, and a path may not. Whenever the shortest walk repeats one, that
 * matching is watched from then on, and the search runs again (decremental state-space relaxation).
 * It ends with a shortest path, or with no walk at all.
 */
record WindowSearch(Predecessors predecessors, int horizon, int maxWindows, Budget budget) {

  /** A walk, and the watched matchings that it has used. */
  private record State(Walk walk, BitSet used) {}

  /** Walks that agree in this have the same extensions after their next one. */
  private record Stem(List<Integer> head, BitSet used) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Stem stem && head.equals(stem.head) && used.equals(stem.used);
    }

    /** A list's own hash code collides too often on numbers in the thousands. */
    @Override
    public int hashCode() {
      int hash = used.hashCode();
      for (int matching : head) {
        hash = hash * 1_000_003 + matching;
      }
      return hash;
    }
  }

  /** A shortest path through the region, if there is one of at most so many moves. */
  Optional<Walk> shortest(int from, int end, BitSet region, int maxLength) {
    BitSet watched = new BitSet();
    while (true) {
      Optional<Walk> walk = search(from, end, region, watched, maxLength);
      BitSet repeated = walk.map(Walk::repeated).orElseGet(BitSet::new);
      if (repeated.isEmpty()) {
        return walk;
      }
      watched.or(repeated);
    }
  }

  private Optional<Walk> search(int from, int end, BitSet region, BitSet watched, int maxLength) {
    Map<Stem, BitSet> untried = new HashMap<>();
    Deque<State> queue = new ArrayDeque<>(List.of(new State(new Walk(end), new BitSet())));
    for (int windows = 0; !queue.isEmpty() && queue.element().walk().length < maxLength; ) {
      budget.check();
      State state = queue.remove();
      List<Integer> window = state.walk().head(horizon);
      // The moves that are still allowed look ahead only to the far part of the window.
      int left = maxLength - state.walk().length;
      List<Integer> ahead = window.subList(Math.max(0, horizon - left), horizon - 1);
      BitSet open =
          untried.computeIfAbsent(new Stem(ahead, state.used()), it -> (BitSet) region.clone());
      BitSet fresh = predecessors.of(window.get(0), window.get(horizon - 1), open);
      fresh.andNot(state.used());
      (left > horizon ? window : ahead).forEach(fresh::clear);
      if (fresh.get(from)) {
        return Optional.of(new Walk(from, state.walk()));
      }
      open.andNot(fresh);
      for (int a = fresh.nextSetBit(0); a >= 0; a = fresh.nextSetBit(a + 1), windows++) {
        BitSet used = state.used();
        if (watched.get(a)) {
          used = (BitSet) used.clone();
          used.set(a);
        }
        queue.add(new State(new Walk(a, state.walk()), used));
      }
      if (windows > maxWindows) {
        throw LimitReached.size(
            "the direct search meets too many sequences of matchings at this horizon");
      }
    }
    return Optional.empty();
  }
}
