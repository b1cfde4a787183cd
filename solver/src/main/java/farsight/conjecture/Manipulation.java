package farsight.conjecture;

import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.profile.Orders;
import farsight.profile.ProfileSpace;
import java.util.Arrays;
import java.util.Optional;

/** Looks for a student who gains by a false report, among all lists of acceptable schools. */
final class Manipulation {
  private Manipulation() {}

  /** The first such student, with a complete list if one will do. */
  static Optional<Witness> find(
      StandardClaim claim, Problem problem, Matching truthful, Budget budget) {
    if (problem.schoolCount() > ProfileSpace.MAX_SCHOOLS) {
      throw LimitReached.size(
          "with over " + ProfileSpace.MAX_SCHOOLS + " schools there are too many reports to try");
    }
    int[][] reports = Orders.partial(problem.schoolCount());
    for (int i = 0; i < problem.studentCount(); i++) {
      if (problem.preferenceRank(i, truthful.place(i)) == 0) {
        continue;
      }
      for (int[] report : reports) {
        budget.check();
        Matching outcome = claim.outcome(problem.withPreferences(i, report));
        if (problem.prefers(i, outcome.place(i), truthful.place(i))) {
          return Optional.of(
              new Witness.Manipulated(i, Arrays.stream(report).boxed().toList(), outcome));
        }
      }
    }
    return Optional.empty();
  }
}
