package farsight.cover;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.cnf.Cnf;
import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.sat.SatBackend;
import java.util.List;

/**
 * Seeks a dead matching, as Result 13 defines it, by a formula that shares nothing with the one
 * that gave the answer.
 */
public record DeadChecker(Problem problem, Rules rules, SatBackend backend, Budget budget) {
  /** Whether some other matching is dead for the target. */
  public boolean hasDead(Matching target) {
    return hasRest(List.of(target), (i, place) -> !problem.prefers(i, target.place(i), place));
  }

  /** Whether the set of Result 12 has a member beside these. */
  public boolean hasOtherMember(List<Matching> members) {
    return hasRest(members, (i, place) -> place == members.get(0).place(i));
  }

  /**
   * Whether no myopic student can improve in some other matching that has the farsighted at such
   * places.
   */
  private boolean hasRest(List<Matching> known, UnknownMatching.Places farsighted) {
    Cnf cnf = new Cnf(budget);
    UnknownMatching start =
        new UnknownMatching(
            problem,
            cnf,
            (i, place) ->
                rules.isMyopic(i)
                    ? !problem.prefers(i, UNASSIGNED, place)
                    : farsighted.allow(i, place));
    for (int i : rules.myopic()) {
      for (int s = 0; s < problem.schoolCount(); s++) {
        cnf.add(
            -start.below(i, s), start.holds(s, problem.capacity(s), problem.priorityRank(s, i)));
      }
    }
    known.forEach(start::exclude);
    return backend.open(cnf, budget).solve();
  }
}
