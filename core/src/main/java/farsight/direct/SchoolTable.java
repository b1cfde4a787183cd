package farsight.direct;

import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the schools say to the moves among listed matchings, as bit sets over the matchings before
 * the move. It depends on priorities and capacities alone, so one table serves every profile of
 * preferences. Not thread-safe.
 */
public final class SchoolTable {
  /** The rulings are worked out as they are needed, and forgotten once they fill so many words. */
  private static final long MAX_WORDS = 16_000_000;

  private final MatchingSpace space;
  private final int words;

  /** By student and place, plus one: the matchings that put her there. */
  private final long[][][] at;

  /** By matching and school: the number of the school's roster. */
  private final int[][] rosterOf;

  /** By school, its rosters, each as the priority ranks of its students in rising order. */
  private final List<List<List<Integer>>> rosters = new ArrayList<>();

  private final @Nullable Ruling[][] rulings;
  private long rememberedWords;

  /**
   * The matchings from which a school overflows on the way to one roster, and those that it
   * refuses.
   */
  static final class Ruling {
    final long[] overflows;
    final long[] refuses;

    private Ruling(int words) {
      overflows = new long[words];
      refuses = new long[words];
    }
  }

  public SchoolTable(MatchingSpace space) {
    this.space = space;
    Problem problem = space.problem();
    words = (space.size() + 63) / 64;
    at = new long[problem.studentCount()][problem.schoolCount() + 1][words];
    rosterOf = new int[space.size()][problem.schoolCount()];
    rulings = new Ruling[problem.schoolCount()][];
    for (int a = 0; a < space.size(); a++) {
      for (int i = 0; i < at.length; i++) {
        at[i][space.places(a)[i] + 1][a / 64] |= 1L << a;
      }
    }
    IntStream.range(0, problem.schoolCount()).forEach(this::numberRosters);
  }

  private void numberRosters(int school) {
    Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();
    for (int a = 0; a < space.size(); a++) {
      List<Integer> ranks = new ArrayList<>();
      for (int rank = 0; rank < at.length; rank++) {
        if (space.places(a)[space.problem().studentAt(school, rank)] == school) {
          ranks.add(rank);
        }
      }
      rosterOf[a][school] = numbers.computeIfAbsent(ranks, it -> numbers.size());
    }
    rosters.add(List.copyOf(numbers.keySet()));
    rulings[school] = new Ruling[numbers.size()];
  }

  public MatchingSpace space() {
    return space;
  }

  int words() {
    return words;
  }

  long[] at(int student, int place) {
    return at[student][place + 1];
  }

  /** The school's ruling on the moves that lead to matching b. */
  Ruling ruling(int school, int b) {
    int roster = rosterOf[b][school];
    Ruling ruling = rulings[school][roster];
    if (ruling == null) {
      if (rememberedWords > MAX_WORDS) {
        Stream.of(rulings).forEach(row -> Arrays.fill(row, null));
        rememberedWords = 0;
      }
      ruling = rule(school, rosters.get(school).get(roster));
      rulings[school][roster] = ruling;
      rememberedWords += 2L * words;
    }
    return ruling;
  }

  private Ruling rule(int school, List<Integer> after) {
    BitSet overflowing = new BitSet();
    BitSet refused = new BitSet();
    for (int roster = 0; roster < rulings[school].length; roster++) {
      List<Integer> before = rosters.get(school).get(roster);
      if (after.size() + leavers(before, after) > space.problem().capacity(school)) {
        overflowing.set(roster);
        refused.set(roster, !dominates(after, before));
      }
    }
    Ruling ruling = new Ruling(words);
    for (int a = 0; a < space.size(); a++) {
      ruling.overflows[a / 64] |= overflowing.get(rosterOf[a][school]) ? 1L << a : 0;
      ruling.refuses[a / 64] |= refused.get(rosterOf[a][school]) ? 1L << a : 0;
    }
    return ruling;
  }

  private static int leavers(List<Integer> before, List<Integer> after) {
    int leavers = 0;
    for (Integer rank : before) {
      leavers += after.contains(rank) ? 0 : 1;
    }
    return leavers;
  }

  /** Each leaver has an entrant of her own above her exactly if no seat goes to a lower student. */
  private static boolean dominates(List<Integer> after, List<Integer> before) {
    for (int seat = 0; seat < before.size(); seat++) {
      if (seat >= after.size() || after.get(seat) > before.get(seat)) {
        return false;
      }
    }
    return true;
  }
}
