package farsight.direct;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.limit.LimitReached;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;

/** Every matching of a small problem, numbered in the order in which matchings sort. */
public final class MatchingSpace {
  /** Caps students times matchings, which is what the list holds. */
  private static final long MAX_CELLS = 20_000_000;

  private final Problem problem;
  private final int[][] places;

  private MatchingSpace(Problem problem, int[][] places) {
    this.problem = problem;
    this.places = places;
  }

  /** Lists the matchings, or throws {@link LimitReached} at once if there are over {@code max}. */
  public static MatchingSpace of(Problem problem, int max) {
    if (!fits(problem, max)) {
      throw LimitReached.size(
          "the problem has too many matchings for this method, which lists at most " + max);
    }
    List<int[]> all = new ArrayList<>();
    visit(problem, max, places -> all.add(places.clone()));
    return new MatchingSpace(problem, all.toArray(int[][]::new));
  }

  /**
   * Whether the problem has at most {@code max} matchings, and few enough students to list them.
   */
  public static boolean fits(Problem problem, int max) {
    long cap = Math.min(max, MAX_CELLS / (problem.studentCount() + problem.schoolCount() + 1));
    return visit(problem, cap, places -> {});
  }

  /** Counts through the matchings like an odometer. Returns false if it stopped at the cap. */
  private static boolean visit(Problem problem, long cap, Consumer<int[]> visitor) {
    int n = problem.studentCount();
    int[] places = new int[n];
    int[] taken = new int[problem.schoolCount()];
    int student = 0;
    int from = 0;
    for (long count = 1; count <= cap; count++) {
      for (; student < n; student++, from = 0) {
        int s = from;
        while (s < taken.length && taken[s] == problem.capacity(s)) {
          s++;
        }
        places[student] = s < taken.length ? s : UNASSIGNED;
        if (s < taken.length) {
          taken[s]++;
        }
      }
      visitor.accept(places);
      do {
        student--;
      } while (student >= 0 && places[student] == UNASSIGNED);
      if (student < 0) {
        return true;
      }
      taken[places[student]]--;
      from = places[student] + 1;
    }
    return false;
  }

  public Problem problem() {
    return problem;
  }

  public int size() {
    return places.length;
  }

  public Matching matching(int index) {
    return Matching.of(problem, places[index]);
  }

  public List<Matching> matchings(BitSet indices) {
    return indices.stream().mapToObj(this::matching).toList();
  }

  public int indexOf(Matching matching) {
    return Arrays.binarySearch(places, matching.places(), Arrays::compareUnsigned);
  }

  public BitSet indicesOf(Collection<Matching> matchings) {
    BitSet indices = new BitSet();
    matchings.forEach(matching -> indices.set(indexOf(matching)));
    return indices;
  }

  /** A new set of all the numbers. */
  public BitSet all() {
    BitSet all = new BitSet();
    all.set(0, size());
    return all;
  }

  /** A new set of the matchings in which every student's place passes the test. */
  public BitSet within(BiPredicate<Integer, Integer> allowed) {
    BitSet within = all();
    for (int a = 0; a < size(); a++) {
      for (int i = 0; i < places[a].length && within.get(a); i++) {
        within.set(a, allowed.test(i, places[a][i]));
      }
    }
    return within;
  }

  int[] places(int index) {
    return places[index];
  }
}
