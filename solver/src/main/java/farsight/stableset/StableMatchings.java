package farsight.stableset;

import farsight.answer.Provenance;
import farsight.cnf.Cnf;
import farsight.cnf.Layer;
import farsight.cnf.WelfareFormula;
import farsight.engine.Context;
import farsight.mechanism.StandardMechanism;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Stability;
import farsight.sat.SatSolver;

/** Lists the ordinary stable matchings as the models of a formula. */
public final class StableMatchings {
  private StableMatchings() {}

  public static void list(Context context, PartialListing<Matching> found) {
    Problem problem = context.problem();

    // Every stable matching lies between these two (Gale and Shapley, 1962).
    Matching best = StandardMechanism.DA.trace(problem, context.budget()).outcome();
    Matching worst = StandardMechanism.DA_SCHOOL.trace(problem, context.budget()).outcome();
    if (best.equals(worst)) {
      found.restOn(new Provenance.Construction("the two outcomes of DA, which are the same"));
      found.add(best);
      found.exhaust();
      return;
    }
    found.restOn(context.bySolver("SAT", ", between the two outcomes of DA"));
    Cnf cnf = context.newCnf();
    Layer layer =
        WelfareFormula.stable(
            cnf,
            problem,
            (i, s) ->
                !problem.prefers(i, s, best.place(i)) && !problem.prefers(i, worst.place(i), s));
    SatSolver solver = context.solver(cnf);
    for (boolean wanted = true; solver.solve(); ) {
      Matching matching = layer.decode(solver::value);
      if (!Stability.holds(problem, matching)) {
        throw new IllegalStateException("a stable matching failed its check");
      }
      if (!wanted) {
        return;
      }
      wanted = found.add(matching);
      layer.exclude(matching);
    }
    found.exhaust();
  }
}
