package farsight.engine;

import farsight.cnf.Cnf;
import farsight.cnf.CountedPath;
import farsight.limit.Budget;
import farsight.limit.Tuning;
import farsight.problem.Matching;
import farsight.sat.SatSolver;
import java.util.List;
import java.util.Random;

/**
 * One solver on the formula for one length. A solver that has tried to seat too many students
 * seldom finds its way back, so it restarts in short dives, each from a new order of the schools.
 */
final class Dives {
  private final Context context;
  private final Cnf cnf;
  private final CountedPath formula;
  private final SatSolver solver;
  private final Random random;

  Dives(Context context, Cnf cnf, CountedPath formula, long seed) {
    this.context = context;
    this.cnf = cnf;
    this.formula = formula;
    solver = context.solver(cnf);
    random = new Random(seed);
  }

  boolean hasRoomForTwin() {
    return cnf.clauses().size() <= context.budget().tuned(Tuning.MOST_FOR_TWO_SOLVERS);
  }

  /** Another solver on the same formula, with other orders. */
  Dives twin(Budget budget) {
    return new Dives(context.withBudget(budget), cnf, formula, -1);
  }

  /**
   * Half of the conflicts go to dives, and half to one long search, which is what rules a length
   * out.
   */
  SatSolver.Result run(long conflicts) {
    SatSolver.Result result = dive(conflicts / 2);
    return result == SatSolver.Result.UNDECIDED
        ? solver.attempt(conflicts - conflicts / 2)
        : result;
  }

  SatSolver.Result dive(long conflicts) {
    int dive = context.budget().tuned(Tuning.DIVE);
    SatSolver.Result result = SatSolver.Result.UNDECIDED;
    for (long left = conflicts; left > 0 && result == SatSolver.Result.UNDECIDED; left -= dive) {
      solver.startWith(formula.decisions(random));
      result = solver.attempt(Math.min(dive, left));
    }
    return result;
  }

  /** The matchings of the last model. */
  List<Matching> walk() {
    return formula.decode(solver::value);
  }
}
