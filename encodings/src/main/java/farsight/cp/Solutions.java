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
    long failures = model.getSolver().getFailCount();
    boolean fresh = model.getSolver().getNodeCount() == 0;
    try {
      return model.getSolver().solve();
    } finally {
      budget.solved(
          fresh ? model.getNbVars() : 0,
          fresh ? model.getNbCstrs() : 0,
          model.getSolver().getFailCount() - failures);
    }
  }
}
