package farsight.direct;

import farsight.limit.Budget;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * φ of one problem, worked out from a {@link MoveTable} for one end at a time, as needed. The
 * search is breadth-first from the end, and tries all the moves from a matching with a few word
 * operations. Not thread-safe.
 *
 * <p>Beyond the horizon it extends only one path from each matching. What it finds is then still a
 * path, and {@link PathSearch} decides the matchings that it leaves open.
 */
public final class TabledPhi implements Digraph {
  /** An attitude has a bit for each student who consents, and from here on for each who gains. */
  private static final int GAINERS = 16;

  private final MoveTable table;
  private final MatchingSpace space;
  private final Problem problem;
  private final Budget budget;
  private final int horizon;
  private final @Nullable BitSet[] starts;

  /** Under a horizon, for each matching that the last search reached, the next one on its path. */
  private final int[] next;

  /** The matchings that the search has yet to reach. */
  private final int[] open;

  /** The attitude at each matching to the current reference matching. */
  private final int[] attitudes;

  private final int[][] outlooks;
  private @Nullable PathSearch exact;

  /** The problem must have the priorities and capacities for which the table was made. */
  public TabledPhi(MoveTable table, Problem problem, Budget budget) {
    this.table = table;
    this.problem = problem;
    this.budget = budget;
    space = table.space();
    horizon = table.rules().horizon().orElse(Integer.MAX_VALUE);
    starts = new BitSet[size()];
    next = new int[size()];
    open = new int[size()];
    attitudes = new int[size()];
    outlooks = new int[problem.studentCount() * (problem.schoolCount() + 1)][];
  }

  @Override
  public int size() {
    return space.size();
  }

  public int indexOf(Matching matching) {
    return space.indexOf(matching);
  }

  /** Whether every other matching has a path of at most {@code maxLength} moves to this one. */
  public boolean allReach(int end, int maxLength) {
    BitSet reaching = maxLength == Integer.MAX_VALUE ? starts(end) : reaching(end, maxLength);
    return reaching.cardinality() == size() - 1;
  }

  /** As {@link #allReach} by the table alone. Under a horizon, false proves nothing. */
  public boolean allPlainlyReach(int end, int maxLength) {
    return search(end, maxLength).cardinality() == size() - 1;
  }

  @Override
  public BitSet starts(int end) {
    BitSet known = starts[end];
    if (known == null) {
      known = reaching(end, Integer.MAX_VALUE);
      starts[end] = known;
    }
    return known;
  }

  private BitSet reaching(int end, int maxLength) {
    BitSet reaching = search(end, maxLength);
    // At horizon 1 a move does not depend on the rest of the path, so nothing was missed.
    if (horizon > 1 && horizon < maxLength && reaching.cardinality() < size() - 1) {
      if (exact == null) {
        exact = new PathSearch(MatchingSpace.of(problem, size()), table.rules(), budget);
      }
      reaching.or(exact.reaching(end, leftBy(reaching, end), maxLength));
    }
    return reaching;
  }

  private BitSet leftBy(BitSet reaching, int end) {
    BitSet left = space.all();
    left.andNot(reaching);
    left.clear(end);
    return left;
  }

  private BitSet search(int end, int maxLength) {
    lookAheadTo(end);
    int count = 0;
    // Emptier matchings have higher numbers, and most paths pass through them.
    for (int a = size() - 1; a >= 0; a--) {
      open[count] = a;
      count += Integer.signum(attitudes[a] >> GAINERS);
    }
    long[] reached = new long[table.words()];
    reached[end / 64] = 1L << end;
    long[] nearer = reached;
    int sight = Math.min(maxLength, horizon);
    for (int length = 1, before = -1; length <= sight && count != before; length++) {
      // Where length does not matter, what a sweep finds can serve the rest of it.
      nearer = sight == Integer.MAX_VALUE ? reached : reached.clone();
      before = count;
      count = sweep(count, nearer, reached);
    }
    BitSet reaching = BitSet.valueOf(reached);
    reaching.clear(end);
    if (horizon < maxLength && reaching.cardinality() < size() - 1) {
      BitSet farthest = (BitSet) reaching.clone();
      farthest.andNot(BitSet.valueOf(nearer));
      lookBeyondHorizon(end, maxLength, farthest, reaching);
    }
    return reaching;
  }

  /**
   * Adds the open matchings that have a move to a nearer one, and returns how many stay open. It
   * avoids branching on what it finds, which no processor could predict.
   */
  private int sweep(int count, long[] nearer, long[] reached) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int a = open[k];
      long any = 0;
      for (int w = 0; w < nearer.length; w++) {
        long ends = movesFrom(a, w) & nearer[w];
        any |= ends;
        if (horizon < Integer.MAX_VALUE && ends != 0) {
          next[a] = 64 * w + Long.numberOfTrailingZeros(ends);
        }
      }
      long found = (any | -any) >>> 63;
      reached[a >> 6] |= found << a;
      open[kept] = a;
      kept += 1 - (int) found;
    }
    return kept;
  }

  /** Adds the starts of longer paths, given in {@code farthest} those as long as the horizon. */
  private void lookBeyondHorizon(int end, int maxLength, BitSet farthest, BitSet reaching) {
    BitSet left = leftBy(reaching, end);
    BitSet level = farthest;
    for (int length = horizon; length < maxLength && !level.isEmpty(); length++) {
      BitSet found = new BitSet();
      for (int b = level.nextSetBit(0); b >= 0 && !left.isEmpty(); b = level.nextSetBit(b + 1)) {
        extend(b, left, found);
      }
      reaching.or(found);
      level = found;
    }
  }

  /** Moves from {@code left} to {@code found} the matchings that can come before b's path. */
  private void extend(int b, BitSet left, BitSet found) {
    int reference = b;
    for (int ahead = 1; ahead < horizon; ahead++) {
      reference = next[reference];
    }
    lookAheadTo(reference);
    for (int a = left.nextSetBit(0); a >= 0; a = left.nextSetBit(a + 1)) {
      if (attitudes[a] >> GAINERS != 0 && (movesFrom(a, b / 64) >>> b & 1) != 0) {
        next[a] = b;
        left.clear(a);
        found.set(a);
      }
    }
  }

  private long movesFrom(int a, int word) {
    return table.movesFrom(a, attitudes[a] & ((1 << GAINERS) - 1), attitudes[a] >> GAINERS, word);
  }

  private void lookAheadTo(int reference) {
    Arrays.fill(attitudes, 0);
    int[] ahead = space.places(reference);
    for (int i = 0; i < ahead.length; i++) {
      int[] own = outlook(i, ahead[i]);
      for (int a = 0; a < attitudes.length; a++) {
        attitudes[a] |= own[a];
      }
    }
  }

  /** For each matching, the student's bits of the attitude when she looks ahead to this place. */
  private int[] outlook(int student, int ahead) {
    int key = student * (problem.schoolCount() + 1) + ahead + 1;
    if (outlooks[key] == null) {
      int[] byPlace = new int[problem.schoolCount() + 1];
      byPlace[ahead + 1] = MoveTest.needsStrictGain(table.rules()) ? 0 : 1 << student;
      for (int rank = problem.preferenceRank(student, ahead) + 1; rank < byPlace.length; rank++) {
        byPlace[problem.placeAt(student, rank) + 1] = (1 << student) | (1 << (GAINERS + student));
      }
      outlooks[key] = new int[size()];
      for (int a = 0; a < size(); a++) {
        outlooks[key][a] = byPlace[space.places(a)[student] + 1];
      }
    }
    return outlooks[key];
  }
}
