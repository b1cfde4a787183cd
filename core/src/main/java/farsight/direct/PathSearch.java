package farsight.direct;

import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Matching;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Complete searches for paths among listed matchings, under any rules. Under full farsightedness a
 * search is breadth-first, and tests each pair of matchings at most once. Not thread-safe.
 */
public final class PathSearch {
  private final MatchingSpace space;
  private final Rules rules;
  private final Budget budget;
  private final MoveTest farsighted;
  private final @Nullable HorizonSearch limited;

  public PathSearch(MatchingSpace space, Rules rules, Budget budget) {
    this.space = space;
    this.rules = rules;
    this.budget = budget;
    farsighted = new MoveTest(space, rules);
    limited =
        rules.horizon().orElse(space.size()) < space.size() - 1
            ? new HorizonSearch(space, rules, budget)
            : null;
  }

  /** A shortest path, if there is one of at most {@code maxLength} moves. */
  public Optional<List<Matching>> shortest(int from, int to, int maxLength) {
    if (from == to) {
      return Optional.empty();
    }
    int sight = sight(maxLength);
    Optional<List<Integer>> path = forward(from, to, sight);
    if (path.isEmpty() && limited != null && sight < maxLength) {
      path = limited.shortest(from, to, maxLength);
    }
    return path.map(indices -> indices.stream().map(space::matching).toList());
  }

  /**
   * Those of the {@code sources} that have a path of at most {@code maxLength} moves to one end.
   */
  public BitSet reaching(int to, BitSet sources, int maxLength) {
    int sight = sight(maxLength);
    BitSet reaching = new BitSet();
    backward(to, sight).forEach(reaching::or);
    reaching.and(sources);
    if (limited != null && sight < maxLength) {
      BitSet open = (BitSet) sources.clone();
      open.andNot(reaching);
      open.clear(to);
      reaching.or(limited.reaching(to, open, maxLength));
    }
    return reaching;
  }

  /** Element d - 1 has the matchings whose shortest path to this one has d moves. */
  public List<BitSet> byDistance(int to) {
    List<BitSet> levels = backward(to, sight(Integer.MAX_VALUE));
    if (limited != null) {
      BitSet open = space.all();
      open.clear(to);
      levels.forEach(open::andNot);
      open = limited.reaching(to, open, Integer.MAX_VALUE);
      for (int length = levels.size() + 1; !open.isEmpty(); length++) {
        levels.add(limited.reaching(to, open, length));
        open.andNot(levels.get(length - 1));
      }
    }
    return levels;
  }

  /** Up to this length every reference matching is the end, as under full farsightedness. */
  private int sight(int maxLength) {
    return Math.min(maxLength, rules.horizon().orElse(maxLength));
  }

  private Optional<List<Integer>> forward(int from, int to, int maxLength) {
    int[] open = openTowards(to);
    int size = open.length;
    int[] before = new int[space.size()];
    List<Integer> level = List.of(from);
    for (int length = 1; length <= maxLength && !level.isEmpty(); length++) {
      for (int a : level) {
        if (farsighted.allows(a, to, to)) {
          Deque<Integer> path = new ArrayDeque<>(List.of(a, to));
          while (path.getFirst() != from) {
            path.addFirst(before[path.getFirst()]);
          }
          return Optional.of(List.copyOf(path));
        }
      }
      List<Integer> next = new ArrayList<>();
      for (int a : length < maxLength ? level : List.<Integer>of()) {
        budget.check();
        int kept = 0;
        for (int k = 0; k < size; k++) {
          int b = open[k];
          if (b != from && farsighted.allows(a, b, to)) {
            before[b] = a;
            next.add(b);
          } else {
            open[kept++] = b;
          }
        }
        size = kept;
      }
      level = next;
    }
    return Optional.empty();
  }

  private List<BitSet> backward(int to, int maxLength) {
    int[] open = openTowards(to);
    int size = open.length;
    List<BitSet> levels = new ArrayList<>();
    List<Integer> level = List.of(to);
    for (int length = 1; length <= maxLength && !level.isEmpty(); length++) {
      BitSet reached = new BitSet();
      List<Integer> next = new ArrayList<>();
      for (int at = 0; at < level.size() && size > 0; at++) {
        budget.check();
        int b = level.get(at);
        int kept = 0;
        for (int k = 0; k < size; k++) {
          int a = open[k];
          if (farsighted.allows(a, b, to)) {
            reached.set(a);
            next.add(a);
          } else {
            open[kept++] = a;
          }
        }
        size = kept;
      }
      level = next;
      if (!reached.isEmpty()) {
        levels.add(reached);
      }
    }
    return levels;
  }

  /** The matchings that a path may pass before its end: those from which somebody gains. */
  private int[] openTowards(int to) {
    return IntStream.range(0, space.size()).filter(a -> farsighted.anyoneGains(a, to)).toArray();
  }
}
