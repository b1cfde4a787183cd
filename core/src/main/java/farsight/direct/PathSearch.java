package farsight.direct;

import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.limit.Tuning;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Complete searches for paths among listed matchings, backwards from their end. As a digraph it is
 * φ, worked out for one end at a time. Not thread-safe.
 *
 * <p>Paths that end within the horizon are found breadth-first. For longer ones {@link WindowBeam}
 * finds nearly all, {@link WindowRelaxation} rules out nearly all the rest, and {@link
 * WindowSearch} decides what they leave.
 */
public final class PathSearch implements Digraph {
  private static final int ANY_LENGTH = Integer.MAX_VALUE;

  private final MatchingSpace space;
  private final Predecessors predecessors;
  private final IntFunction<BitSet> regions;
  private final Budget budget;
  private final @Nullable Bounds[] starts;

  /** Up to this length, a move depends only on its two matchings and the end. */
  private final int sight;

  /**
   * The starts that surely have a path to one end, and those that only the exact search could
   * decide.
   */
  public record Bounds(BitSet sure, BitSet open) {}

  public PathSearch(MatchingSpace space, Rules rules, Budget budget) {
    this(new SchoolTable(space), space.problem(), rules, end -> space.all(), budget);
  }

  /**
   * @param problem has the priorities and capacities for which the table was made
   * @param regions gives for each end a new set that holds every matching of every path to it
   */
  public PathSearch(
      SchoolTable table, Problem problem, Rules rules, IntFunction<BitSet> regions, Budget budget) {
    this.regions = regions;
    this.budget = budget;
    space = table.space();
    predecessors = new Predecessors(table, problem, rules);
    starts = new Bounds[space.size()];
    sight =
        rules.foresight().isMemoryless() || rules.longestSight() >= space.size() - 1
            ? ANY_LENGTH
            : rules.longestSight();
  }

  public MatchingSpace space() {
    return space;
  }

  @Override
  public int size() {
    return space.size();
  }

  @Override
  public BitSet starts(int end) {
    Bounds known = bounds(end);
    if (!known.open().isEmpty()) {
      known.sure().or(reaching(end, known.open(), ANY_LENGTH));
      known.open().clear();
    }
    return known.sure();
  }

  /** The caller must not change the sets. */
  public Bounds bounds(int end) {
    Bounds known = starts[end];
    if (known == null) {
      BitSet sure = new BitSet();
      known =
          new Bounds(
              sure, sift(end, region(end), space.all(), ANY_LENGTH, path -> sure.set(path.first)));
      starts[end] = known;
    }
    return known;
  }

  /** Some path of at most so many moves, if there is one. */
  public Optional<List<Matching>> any(int from, int to, int maxLength) {
    return find(from, to, maxLength).map(this::matchings);
  }

  /** A shortest path, if there is one of at most {@code maxLength} moves. */
  public Optional<List<Matching>> shortest(int from, int to, int maxLength) {
    Optional<Walk> path = find(from, to, maxLength);
    for (int length = sight; path.isPresent() && length < path.get().length - 1; length++) {
      Optional<Walk> longer = path;
      path = find(from, to, length + 1).or(() -> longer);
    }
    return path.map(this::matchings);
  }

  private Optional<Walk> find(int from, int to, int maxLength) {
    BitSet wanted = new BitSet();
    wanted.set(from);
    Map<Integer, Walk> found = new HashMap<>();
    search(to, wanted, maxLength, path -> found.put(path.first, path));
    return Optional.ofNullable(found.get(from));
  }

  /**
   * Those of the {@code sources} that have a path of at most {@code maxLength} moves to one end.
   */
  public BitSet reaching(int to, BitSet sources, int maxLength) {
    BitSet reaching = new BitSet();
    search(to, sources, maxLength, path -> reaching.set(path.first));
    return reaching;
  }

  /** Element d - 1 has the matchings whose shortest path to this one has d moves. */
  public List<BitSet> byDistance(int to) {
    List<BitSet> levels = new ArrayList<>();
    for (BitSet open = (BitSet) starts(to).clone(); !open.isEmpty(); ) {
      levels.add(reaching(to, open, levels.size() + 1));
      open.andNot(levels.get(levels.size() - 1));
    }
    return levels;
  }

  /** Shows the visitor one path from each of the sources that has one. */
  private void search(int to, BitSet sources, int maxLength, Consumer<Walk> visitor) {
    BitSet region = region(to);
    BitSet open = sift(to, region, sources, maxLength, visitor);
    try {
      decide(to, region, open, maxLength, Tuning.FEW_WINDOWS, visitor);
    } catch (LimitReached reached) {
      if (reached.limit().kind() != Limit.Kind.SIZE) {
        throw reached;
      }
      int width = budget.tuned(Tuning.BEAM_WIDTH);
      for (int wider = width * width * width, tries = 0; tries < 2; wider *= width, tries++) {
        Map<Integer, Walk> found =
            new WindowBeam(predecessors, sight, wider, budget).run(to, region, open, maxLength);
        found.keySet().forEach(open::clear);
        found.values().forEach(visitor);
      }
      decide(to, region, open, maxLength, Tuning.MOST_WINDOWS, visitor);
    }
  }

  /** Takes each source out of the open ones once the exact search has decided it. */
  private void decide(
      int to, BitSet region, BitSet open, int maxLength, Tuning windows, Consumer<Walk> visitor) {
    WindowSearch exact = new WindowSearch(predecessors, sight, budget.tuned(windows), budget);
    for (int from : open.stream().toArray()) {
      exact.shortest(from, to, region, maxLength).ifPresent(visitor);
      open.clear(from);
    }
  }

  private BitSet region(int to) {
    BitSet region = regions.apply(to);
    region.clear(to);
    return region;
  }

  /**
   * As {@link #search}, but by the quick methods alone. It narrows the region, and returns the
   * sources that they leave open.
   */
  private BitSet sift(
      int to, BitSet region, BitSet sources, int maxLength, Consumer<Walk> visitor) {
    BitSet open = (BitSet) sources.clone();
    open.and(region);
    Consumer<Walk> close =
        path -> {
          open.clear(path.first);
          visitor.accept(path);
        };
    breadthFirst(to, region, open, Math.min(sight, maxLength), close);
    if (maxLength <= sight || open.isEmpty()) {
      return new BitSet();
    }
    int width = budget.tuned(Tuning.BEAM_WIDTH);
    new WindowBeam(predecessors, sight, width, budget)
        .run(to, region, open, maxLength)
        .values()
        .forEach(close);
    if (!open.isEmpty()) {
      region.and(new WindowRelaxation(predecessors, sight, budget).run(to, region, maxLength));
      open.and(region);
    }
    new WindowBeam(predecessors, sight, width * width, budget)
        .run(to, region, open, maxLength)
        .values()
        .forEach(close);
    return open;
  }

  private void breadthFirst(
      int to, BitSet region, BitSet open, int maxLength, Consumer<Walk> close) {
    BitSet unreached = (BitSet) region.clone();
    Deque<Walk> queue = new ArrayDeque<>(List.of(new Walk(to)));
    while (!queue.isEmpty() && queue.element().length < maxLength && !open.isEmpty()) {
      budget.check();
      Walk path = queue.remove();
      BitSet found = predecessors.of(path.first, to, unreached);
      unreached.andNot(found);
      // Emptier matchings have higher numbers, and most paths pass through them.
      for (int a = found.length() - 1; a >= 0; a = found.previousSetBit(a - 1)) {
        queue.add(new Walk(a, path));
        if (open.get(a)) {
          close.accept(queue.getLast());
        }
      }
    }
  }

  private List<Matching> matchings(Walk path) {
    return path.matchings().stream().map(space::matching).toList();
  }
}
