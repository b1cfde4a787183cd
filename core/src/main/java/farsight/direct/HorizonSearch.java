package farsight.direct;

import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.path.Rules;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds paths under a horizon k, backwards from their end. Which move may come before a walk
 * depends only on its first k matchings, so the search is breadth-first over such windows.
 *
 * <p>A walk may repeat a matching, and a path may not. Whenever the shortest walk repeats one, that
 * matching is watched from then on, and the search runs again (decremental state-space relaxation).
 * It ends with a shortest path, or with no walk at all.
 */
final class HorizonSearch {
  private static final int MAX_WINDOWS = 6_000_000;
  private static final long MAX_CACHED_BITS = 2_000_000_000L;

  private final MatchingSpace space;
  private final int horizon;
  private final Budget budget;
  private final MoveTest moves;
  private final Map<Long, BitSet> predecessors = new HashMap<>();

  /**
   * A walk to the end, which is its own rest. It has used the watched matchings in {@code used}.
   */
  private static final class Walk {
    final int first;
    final Walk rest;
    final int length;
    final BitSet used;

    Walk(int first, @Nullable Walk rest, BitSet used) {
      this.first = first;
      this.rest = rest == null ? this : rest;
      this.length = rest == null ? 0 : rest.length + 1;
      this.used = used;
    }

    List<Integer> head(int count) {
      List<Integer> head = new ArrayList<>(count);
      for (Walk walk = this; head.size() < count; walk = walk.rest) {
        head.add(walk.first);
      }
      return head;
    }

    List<Integer> matchings() {
      return head(length + 1);
    }
  }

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

  HorizonSearch(MatchingSpace space, Rules rules, Budget budget) {
    this.space = space;
    this.budget = budget;
    horizon = rules.horizon().orElseThrow();
    moves = new MoveTest(space, rules);
  }

  /**
   * The search is the cheaper the fewer moves it is allowed, so the lengths near the horizon come
   * first.
   */
  Optional<List<Integer>> shortest(int from, int to, int maxLength) {
    for (int length = horizon + 1; length < Math.min(maxLength, 2L * horizon); length++) {
      Optional<List<Integer>> path = shortestWithin(from, to, length);
      if (path.isPresent()) {
        return path;
      }
    }
    return shortestWithin(from, to, maxLength);
  }

  private Optional<List<Integer>> shortestWithin(int from, int to, int maxLength) {
    BitSet watched = new BitSet();
    while (true) {
      Optional<List<Integer>> walk =
          search(to, watched, maxLength, it -> it.first == from).map(Walk::matchings);
      BitSet repeated = walk.map(HorizonSearch::repeated).orElseGet(BitSet::new);
      if (repeated.isEmpty()) {
        return walk;
      }
      watched.or(repeated);
    }
  }

  BitSet reaching(int to, BitSet sources, int maxLength) {
    BitSet open = (BitSet) sources.clone();
    BitSet walked = new BitSet();
    Predicate<Walk> noneOpen =
        walk -> {
          walked.set(walk.first);
          if (open.get(walk.first) && repeated(walk.matchings()).isEmpty()) {
            open.clear(walk.first);
          }
          return open.isEmpty();
        };
    if (!open.isEmpty()) {
      search(to, new BitSet(), maxLength, noneOpen);
    }
    BitSet reaching = (BitSet) sources.clone();
    open.stream()
        .filter(from -> !walked.get(from) || shortest(from, to, maxLength).isEmpty())
        .forEach(reaching::clear);
    return reaching;
  }

  /** The first walk that meets the goal, among those that repeat no watched matching. */
  private Optional<Walk> search(int to, BitSet watched, int maxLength, Predicate<Walk> goal) {
    Map<Stem, BitSet> extended = new HashMap<>();
    Deque<Walk> queue = new ArrayDeque<>(List.of(new Walk(to, null, new BitSet())));
    int windows = 0;
    while (!queue.isEmpty() && queue.element().length < maxLength) {
      budget.check();
      Walk walk = queue.remove();
      List<Integer> window = walk.head(horizon);
      // The moves that are still allowed look ahead only to the far part of the window.
      int left = maxLength - walk.length;
      List<Integer> ahead = window.subList(Math.max(0, horizon - left), horizon - 1);
      BitSet done = extended.computeIfAbsent(new Stem(ahead, walk.used), stem -> new BitSet());
      BitSet fresh = (BitSet) predecessors(walk.first, window.get(horizon - 1)).clone();
      fresh.andNot(done);
      fresh.andNot(walk.used);
      fresh.clear(to);
      (left > horizon ? window : ahead).forEach(fresh::clear);
      done.or(fresh);
      for (int a = fresh.nextSetBit(0); a >= 0; a = fresh.nextSetBit(a + 1)) {
        BitSet used = walk.used;
        if (watched.get(a)) {
          used = (BitSet) used.clone();
          used.set(a);
        }
        Walk longer = new Walk(a, walk, used);
        if (goal.test(longer)) {
          return Optional.of(longer);
        }
        queue.add(longer);
        windows++;
      }
      if (windows > MAX_WINDOWS) {
        throw LimitReached.size(
            "the direct search meets too many sequences of matchings at this horizon");
      }
    }
    return Optional.empty();
  }

  private BitSet predecessors(int b, int reference) {
    if (predecessors.size() * (space.size() + 1000L) > MAX_CACHED_BITS) {
      predecessors.clear();
    }
    return predecessors.computeIfAbsent(
        (long) b * space.size() + reference,
        key -> {
          BitSet found = new BitSet();
          for (int a = 0; a < space.size(); a++) {
            if (a != b && moves.allows(a, b, reference)) {
              found.set(a);
            }
          }
          return found;
        });
  }

  private static BitSet repeated(List<Integer> walk) {
    BitSet seen = new BitSet();
    BitSet repeated = new BitSet();
    for (int matching : walk) {
      repeated.set(matching, seen.get(matching));
      seen.set(matching);
    }
    return repeated;
  }
}
