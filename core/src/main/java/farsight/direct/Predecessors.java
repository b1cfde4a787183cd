package farsight.direct;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The direct engine's statement of a move, for a search that runs backwards. It finds the matchings
 * that have a move to a given one, 64 at a time. Not thread-safe.
 */
final class Predecessors {
  private final SchoolTable table;
  private final MatchingSpace space;
  private final Problem problem;
  private final boolean strictGain;
  private final boolean schoolsDrop;
  private final boolean[] myopic;

  /** By student and place, plus one: the matchings in which she has a worse place. */
  private final long[][][] worse;

  private final SchoolTable.Ruling[] rulings;

  /** Under a coalition limit C, element k has the moves with more than k actors, for k up to C. */
  private final long[] crowded;

  private final @Nullable BitSet[] noBetter;

  /** The problem must have the priorities and capacities for which the table was made. */
  Predecessors(SchoolTable table, Problem problem, Rules rules) {
    rules
        .foresight()
        .require(
            "the direct search",
            Foresight.FULL,
            Foresight.MYOPIC,
            Foresight.HORIZON,
            Foresight.MIXED,
            Foresight.MIXED_HORIZON);
    this.table = table;
    this.problem = problem;
    space = table.space();
    strictGain = MoveTest.needsStrictGain(rules);
    schoolsDrop = MoveTest.letsSchoolsDrop(rules);
    int n = problem.studentCount();
    myopic = new boolean[n];
    noBetter = new BitSet[space.size()];
    rulings = new SchoolTable.Ruling[problem.schoolCount()];
    int limit = rules.maxCoalition().orElse(Integer.MAX_VALUE);
    crowded = new long[limit <= n ? limit + 1 : 0];
    worse = new long[n][problem.schoolCount() + 1][];
    for (int i = 0; i < n; i++) {
      myopic[i] = rules.isMyopic(i);
      long[] below = new long[table.words()];
      for (int rank = problem.schoolCount(); rank >= 0; rank--) {
        int place = problem.placeAt(i, rank);
        worse[i][place + 1] = below.clone();
        for (int w = 0; w < below.length; w++) {
          below[w] |= table.at(i, place)[w];
        }
      }
    }
  }

  /**
   * Those of the given matchings that have a move to matching b, in which the students who are not
   * myopic look at matching {@code ahead}.
   */
  BitSet of(int b, int ahead, BitSet among) {
    long[] candidates = among.toLongArray();
    for (int s = 0; s < rulings.length; s++) {
      rulings[s] = table.ruling(s, b);
    }
    long[] found = new long[candidates.length];
    for (int w = 0; w < found.length; w++) {
      found[w] =
          candidates[w] == 0 ? 0 : among(candidates[w], w, space.places(b), space.places(ahead));
    }
    BitSet starts = BitSet.valueOf(found);
    starts.clear(b);
    return starts;
  }

  /**
   * The matchings that no student who looks ahead prefers to this one. A move that may look at one
   * of them may look at this one too. The caller must not change the set.
   */
  BitSet noBetterThan(int reference) {
    BitSet known = noBetter[reference];
    if (known == null) {
      long[] words = space.all().toLongArray();
      for (int i = 0; i < myopic.length; i++) {
        int place = space.places(reference)[i];
        for (int w = 0; w < words.length && !myopic[i]; w++) {
          words[w] &= worse[i][place + 1][w] | table.at(i, place)[w];
        }
      }
      known = BitSet.valueOf(words);
      noBetter[reference] = known;
    }
    return known;
  }

  /**
   * The sum of the ranks that the students who look ahead give to the matching. Lower is better.
   */
  int rankSum(int reference) {
    int sum = 0;
    for (int i = 0; i < myopic.length; i++) {
      sum += myopic[i] ? 0 : problem.preferenceRank(i, space.places(reference)[i]);
    }
    return sum;
  }

  int size() {
    return space.size();
  }

  private long among(long candidates, int w, int[] next, int[] ahead) {
    long allowed = candidates;
    for (SchoolTable.Ruling ruling : rulings) {
      allowed &= ~ruling.refuses[w];
    }
    long someoneGains = 0;
    long anActorGains = 0;
    Arrays.fill(crowded, 0);
    for (int i = 0; i < next.length && allowed != 0; i++) {
      int reference = myopic[i] ? next[i] : ahead[i];
      long acts = next[i] == UNASSIGNED ? leavesWillingly(i, w) : ~table.at(i, next[i])[w];
      long gains = worse[i][reference + 1][w];
      allowed &= ~acts | gains | (strictGain ? 0 : table.at(i, reference)[w]);
      someoneGains |= gains;
      anActorGains |= acts & gains;
      for (int k = crowded.length - 1; k >= 0; k--) {
        crowded[k] |= k == 0 ? acts : crowded[k - 1] & acts;
      }
    }
    int limit = crowded.length - 1;
    // A coalition that is already at its limit has no room for a gainer who does not act.
    return allowed
        & someoneGains
        & (limit < 0 ? -1 : ~crowded[limit] & (~crowded[limit - 1] | anActorGains));
  }

  /** The matchings from which she can become unassigned only with her consent. */
  private long leavesWillingly(int student, int w) {
    long leaves = 0;
    for (int s = 0; s < rulings.length && !schoolsDrop; s++) {
      leaves |= table.at(student, s)[w] & ~rulings[s].overflows[w];
    }
    return leaves;
  }
}
