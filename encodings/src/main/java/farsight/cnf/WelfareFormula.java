package farsight.cnf;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Ordinary stability and Pareto improvement, stated on an unknown matching. */
public final class WelfareFormula {
  private WelfareFormula() {}

  /** A student is at a school or better, unless it is full of students who outrank her. */
  public static Layer stable(Cnf cnf, Problem problem, Layer.Domain domain) {
    Layer layer =
        Layer.unknown(
            cnf, problem, (i, s) -> domain.allows(i, s) && !problem.prefers(i, UNASSIGNED, s));
    IntStream.range(0, problem.studentCount()).forEach(i -> requireNoClaim(cnf, problem, layer, i));
    return layer;
  }

  /** This student blocks with no school, and does not prefer being unassigned. */
  public static void requireNoClaim(Cnf cnf, Problem problem, Layer layer, int student) {
    cnf.add(layer.atLeast(student, UNASSIGNED));
    for (int rank = 0; problem.placeAt(student, rank) != UNASSIGNED; rank++) {
      int s = problem.placeAt(student, rank);
      cnf.add(
          layer.atLeast(student, s),
          layer.above(s, problem.priorityRank(s, student)).atLeast(problem.capacity(s)));
    }
  }

  /** Some students hold each other's seats of the matching, in a cycle, and all prefer that. */
  public static void requireTrade(Cnf cnf, Problem problem, Layer layer, Matching matching) {
    int[] onCycle = IntStream.range(0, problem.schoolCount()).map(s -> cnf.variable()).toArray();
    List<List<Integer>> rosters = matching.rosters(problem);
    for (int s = 0; s < onCycle.length; s++) {
      List<Integer> trades = new ArrayList<>(List.of(-onCycle[s]));
      for (int i : rosters.get(s)) {
        for (int rank = 0; problem.placeAt(i, rank) != s; rank++) {
          int next = problem.placeAt(i, rank);
          trades.add(next == UNASSIGNED ? FALSE : cnf.and(layer.at(i, next), onCycle[next]));
        }
      }
      cnf.add(trades);
    }
    cnf.add(onCycle);
  }

  /** Nobody is worse off than in the matching, and somebody is better off. */
  public static Layer improvement(Cnf cnf, Problem problem, Matching matching) {
    Layer layer = Layer.unknown(cnf, problem, (i, s) -> !problem.prefers(i, matching.place(i), s));
    layer.exclude(matching);
    return layer;
  }

  /** No student prefers a place that has room for her. */
  public static void requireNoWaste(Cnf cnf, Problem problem, Layer layer) {
    IntStream.range(0, problem.studentCount())
        .forEach(i -> requireNoWaste(cnf, problem, layer, i, TRUE));
  }

  /** If the guard is true, this student prefers no place that has room for her. */
  public static void requireNoWaste(Cnf cnf, Problem problem, Layer layer, int student, int guard) {
    cnf.add(-guard, layer.atLeast(student, UNASSIGNED));
    for (int rank = 0; problem.placeAt(student, rank) != UNASSIGNED; rank++) {
      int s = problem.placeAt(student, rank);
      cnf.add(-guard, layer.atLeast(student, s), layer.size(s).atLeast(problem.capacity(s)));
    }
  }
}
