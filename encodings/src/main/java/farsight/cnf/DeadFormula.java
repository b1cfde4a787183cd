package farsight.cnf;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.path.Rules;
import farsight.problem.Problem;

/**
 * The matchings of Results 12 and 13, in which no myopic student can improve. A myopic student
 * cannot improve if each school that she prefers is closed to her: full, and only of students above
 * her. A school that is closed to her is closed to all below her, so each school has a ladder of
 * such literals, and needs only two counts.
 */
public final class DeadFormula {
  private DeadFormula() {}

  /** The domain has the places at which the farsighted students may be. */
  public static Placements of(Cnf cnf, Problem problem, Rules rules, Layer.Domain farsighted) {
    Placements places =
        new Placements(
            cnf,
            problem,
            (i, s) ->
                rules.isMyopic(i) ? !problem.prefers(i, UNASSIGNED, s) : farsighted.allows(i, s));
    for (int s = 0; s < problem.schoolCount(); s++) {
      int[] attend = places.attend(s);
      Counting.atMost(cnf, Cnf.TRUE, attend, problem.capacity(s));
      int closed = Cnf.FALSE;
      for (int rank = 0; rank < attend.length; rank++) {
        int i = problem.studentAt(s, rank);
        if (rules.isMyopic(i) && problem.prefers(i, s, UNASSIGNED)) {
          int toHer = cnf.variable();
          cnf.add(-closed, toHer);
          cnf.add(places.atLeast(i, s), toHer);
          closed = toHer;
        }
        cnf.add(-closed, -attend[i]);
      }
      Counting.atLeast(cnf, closed, attend, problem.capacity(s));
    }
    return places;
  }
}
