package farsight.direct;

import farsight.limit.Budget;
import farsight.path.RuleSet;
import farsight.problem.Matching;
import farsight.problem.Problem;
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
public final class TabledPhi {
  /** An attitude has a bit for each student who consents, and from here on for each who gains. */
  private static final int GAINERS = 16;

  private final MoveTable table;
  private final MatchingSpace space;
  private final Problem problem;
  private final Budget budget;
  private final int horizon;
  private final @Nullable BitSet[] starts;

  /** For each matching that the last search reached, the next one on its path. */
  private final int[] next;

  /** The matchings that the search has yet to reach, and the attitude of each to the end. */
  private final int[] open;

  private final int[] attitudes;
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
  }

  public int size() {
    return space.size();
  }

  public int indexOf(Matching matching) {
    return space.indexOf(matching);
  }

  /** Whether every other matching has a path of at most {@code maxLength} moves to this one. */
  public boolean allReach(int end, int maxLength) {
    BitSet reaching = maxLength == Integer.MAX_VALUE ? starts(end) : search(end, maxLength);
    return reaching.cardinality() == size() - 1;
  }

  /** The matchings that have a path to this one. The caller must not change the set. */
  BitSet starts(int end) {
    BitSet known = starts[end];
    if (known == null) {
      known = search(end, Integer.MAX_VALUE);
      starts[end] = known;
    }
    return known;
  }

  private BitSet search(int end, int maxLength) {
    int[][] outlook = outlook(end);
    int count = 0;
    for (int a = 0; a < size(); a++) {
      attitudes[a] = attitude(a, outlook);
      open[count] = a;
      count += attitudes[a] >= 1 << GAINERS ? 1 : 0;
    }
    long[] reached = new long[table.words()];
    long[] level = new long[reached.length];
    level[end / 64] = 1L << end;
    for (int length = 1; length <= Math.min(maxLength, horizon); length++) {
      long[] found = new long[reached.length];
      int kept = 0;
      for (int k = 0; k < count; k++) {
        int a = open[k];
        next[a] = firstMove(a, attitudes[a], level);
        if (next[a] < 0) {
          open[kept++] = a;
        } else {
          found[a / 64] |= 1L << a;
          reached[a / 64] |= 1L << a;
        }
      }
      level = found;
      if (kept == count) {
        break;
      }
      count = kept;
    }
    BitSet reaching = BitSet.valueOf(reached);
    if (horizon < maxLength) {
      lookBeyondHorizon(end, maxLength, BitSet.valueOf(level), reaching);
    }
    return reaching;
  }

  /** Adds the starts of longer paths, given in {@code farthest} those as long as the horizon. */
  private void lookBeyondHorizon(int end, int maxLength, BitSet farthest, BitSet reaching) {
    BitSet left = space.all();
    left.andNot(reaching);
    left.clear(end);
    BitSet level = farthest;
    for (int length = horizon; length < maxLength && !level.isEmpty(); length++) {
      BitSet found = new BitSet();
      for (int b = level.nextSetBit(0); b >= 0 && !left.isEmpty(); b = level.nextSetBit(b + 1)) {
        extend(b, left, found);
      }
      reaching.or(found);
      level = found;
    }
    // At horizon 1 a move does not depend on the rest of the path, so nothing was missed.
    if (horizon > 1 && !left.isEmpty()) {
      if (exact == null) {
        exact = new PathSearch(MatchingSpace.of(problem, size()), table.rules(), budget);
      }
      reaching.or(exact.reaching(end, left, maxLength));
    }
  }

  /** Moves from {@code left} to {@code found} the matchings that can come before b's path. */
  private void extend(int b, BitSet left, BitSet found) {
    int reference = b;
    for (int ahead = 1; ahead < horizon; ahead++) {
      reference = next[reference];
    }
    int[][] outlook = outlook(reference);
    long[] only = new long[table.words()];
    only[b / 64] = 1L << b;
    for (int a = left.nextSetBit(0); a >= 0; a = left.nextSetBit(a + 1)) {
      int attitude = attitude(a, outlook);
      if (attitude >= 1 << GAINERS && firstMove(a, attitude, only) == b) {
        next[a] = b;
        left.clear(a);
        found.set(a);
      }
    }
  }

  private int firstMove(int a, int attitude, long[] ends) {
    return table.firstMove(a, attitude & ((1 << GAINERS) - 1), attitude >> GAINERS, ends);
  }

  /** By student and place, shifted up by one, her bits of the attitude to the reference. */
  private int[][] outlook(int reference) {
    int[] ahead = space.places(reference);
    int[][] outlook = new int[ahead.length][problem.schoolCount() + 1];
    for (int i = 0; i < ahead.length; i++) {
      int own = problem.preferenceRank(i, ahead[i]);
      outlook[i][ahead[i] + 1] = table.rules().ruleSet() == RuleSet.STRICT ? 0 : 1 << i;
      for (int rank = own + 1; rank <= problem.schoolCount(); rank++) {
        outlook[i][problem.placeAt(i, rank) + 1] = (1 << i) | (1 << (GAINERS + i));
      }
    }
    return outlook;
  }

  private int attitude(int matching, int[][] outlook) {
    int[] places = space.places(matching);
    int attitude = 0;
    for (int i = 0; i < places.length; i++) {
      attitude |= outlook[i][places[i] + 1];
    }
    return attitude;
  }
}
