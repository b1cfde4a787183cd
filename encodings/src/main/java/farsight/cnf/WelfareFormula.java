package farsight.cnf;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Matching;
import farsight.problem.Problem;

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
}
