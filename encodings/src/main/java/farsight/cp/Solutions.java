package farsight.cp;

import farsight.limit.Budget;
import org.chocosolver.solver.Model;

/** Runs Choco within a budget. */
final class Solutions {
  private Solutions() {}

  /**
   * Finds the next solution. False means that there is none: the budget stops the search by
   * throwing, because Choco itself gives false for "stopped" as well.
   */
  static boolean next(Model model, Budget budget) {
    model.getSolver().removeAllStopCriteria();
    model
        .getSolver()
        .addStopCriterion(
            () -> {
              budget.check();
              return false;
            });
    return model.getSolver().solve();
  }
}
