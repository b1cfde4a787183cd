package farsight.cover;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.cnf.Cnf;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.sat.SatSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An unknown matching, with literals for what can be said of it. Each literal is an equivalence.
 */
final class UnknownMatching {
  private final Problem problem;
  private final Cnf cnf;

  /** By student and rank, whether she has a place of a better rank. */
  private final int[][] above;

  /** By student and rank, whether she has the place of that rank. */
  private final int[][] at;

  /** By school, the counts of its students among each number of its highest. */
  private final List<List<int[]>> highest = new ArrayList<>();

  private final Map<List<Integer>, Integer> gates = new HashMap<>();

  /** Says which places a student may have. */
  interface Places {
    boolean allow(int student, int place);
  }

  UnknownMatching(Problem problem, Cnf cnf, Places places) {
    this.problem = problem;
    this.cnf = cnf;
    int ranks = problem.schoolCount() + 1;
    above = new int[problem.studentCount()][ranks + 1];
    at = new int[problem.studentCount()][ranks];
    for (int i = 0; i < at.length; i++) {
      above[i][0] = Cnf.FALSE;
      for (int rank = 0; rank < ranks; rank++) {
        at[i][rank] = places.allow(i, problem.placeAt(i, rank)) ? cnf.variable() : Cnf.FALSE;
        cnf.add(-above[i][rank], -at[i][rank]);
        above[i][rank + 1] = cnf.or(above[i][rank], at[i][rank]);
      }
      cnf.add(above[i][ranks]);
    }
    for (int s = 0; s < problem.schoolCount(); s++) {
      int seats = Math.min(problem.capacity(s), at.length);
      List<int[]> counts = new ArrayList<>(List.of(zero(seats)));
      for (int rank = 0; rank < at.length; rank++) {
        int here = at(problem.studentAt(s, rank), s);
        cnf.add(-here, -counts.get(rank)[seats]);
        counts.add(plus(counts.get(rank), here));
      }
      highest.add(counts);
    }
  }

  int at(int student, int place) {
    return at[student][problem.preferenceRank(student, place)];
  }

  /** She likes her own place better than this one. */
  int above(int student, int place) {
    return above[student][problem.preferenceRank(student, place)];
  }

  /** She likes this place better than her own. */
  int below(int student, int place) {
    return -above[student][problem.preferenceRank(student, place) + 1];
  }

  /** The school holds at least {@code count} of the {@code top} students that it ranks highest. */
  int holds(int school, int count, int top) {
    int[] counts = highest.get(school).get(top);
    return count < counts.length ? counts[count] : Cnf.FALSE;
  }

  int atLeast(long count, List<Integer> literals) {
    if (count > literals.size()) {
      return Cnf.FALSE;
    }
    int[] counts = zero((int) count);
    for (int literal : literals) {
      counts = plus(counts, literal);
    }
    return counts[(int) count];
  }

  /** A count in unary: entry k says that it is at least k. */
  private static int[] zero(int most) {
    int[] counts = new int[most + 1];
    Arrays.fill(counts, Cnf.FALSE);
    counts[0] = Cnf.TRUE;
    return counts;
  }

  private int[] plus(int[] counts, int literal) {
    int[] sum = counts.clone();
    for (int k = 1; k < sum.length; k++) {
      sum[k] = or(List.of(counts[k], and(counts[k - 1], literal)));
    }
    return sum;
  }

  int and(int one, int other) {
    return -or(List.of(-one, -other));
  }

  int or(List<Integer> literals) {
    return gates.computeIfAbsent(List.copyOf(literals), cnf::or);
  }

  /** Demands that one of these holds. */
  void require(List<Integer> literals) {
    cnf.add(literals);
  }

  void exclude(Matching matching) {
    require(students().map(i -> -at(i, matching.place(i))).toList());
  }

  Stream<Integer> students() {
    return IntStream.range(0, at.length).boxed();
  }

  /** The matching in the solver's last model. */
  Matching value(SatSolver solver) {
    int[] places = new int[at.length];
    for (int i = 0; i < places.length; i++) {
      for (int place = UNASSIGNED; place < problem.schoolCount(); place++) {
        if (at(i, place) != Cnf.FALSE && solver.value(at(i, place))) {
          places[i] = place;
        }
      }
    }
    return Matching.of(problem, places);
  }
}
