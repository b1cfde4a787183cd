package farsight.cnf;

import static farsight.cnf.Cnf.TRUE;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.stream.IntStream;

/** Ordinary stability and Pareto improvement, stated on an unknown matching. */
public final class WelfareFormula {
  private WelfareFormula() {}

  /** A student is at a school or better, unless it is full of students who outrank her. */
  public static Layer stable(Cnf cnf, Problem problem, Layer.Domain domain) {
    Layer layer =
        new Layer(
            cnf,
            problem,
            (i, s) -> domain.allows(i, s) && !problem.prefers(i, UNASSIGNED, s),
            Labels.none());
    for (int i = 0; i < problem.studentCount(); i++) {
      for (int rank = 0; problem.placeAt(i, rank) != UNASSIGNED; rank++) {
        int s = problem.placeAt(i, rank);
        int filled = layer.above(s, problem.priorityRank(s, i)).atLeast(problem.capacity(s));
        cnf.add(layer.atLeast(i, s), filled);
      }
    }
    return layer;
  }

  /** Nobody is worse off than in the matching, and somebody is better off. */
  public static Layer improvement(Cnf cnf, Problem problem, Matching matching) {
    Layer layer =
        new Layer(cnf, problem, (i, s) -> !problem.prefers(i, matching.place(i), s), Labels.none());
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
