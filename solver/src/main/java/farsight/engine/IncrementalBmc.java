package farsight.engine;

import farsight.cnf.Cnf;
import farsight.cnf.Domains;
import farsight.cnf.Labels;
import farsight.cnf.Layer;
import farsight.cnf.PathFormula;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.provenance.Provenance;
import farsight.sat.SatSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** One formula on one solver, asked for the shortest length that is still open. */
final class IncrementalBmc {
  private static final int WIDEST = 4;

  private final PathBounds bounds;
  private final Provenance basis;
  private final Cnf cnf;
  private final PathFormula formula;
  private final SatSolver solver;

  /** The shapes that are not yet ruled out at this length. The last is no restriction. */
  private final List<int[]> shapes = new ArrayList<>();

  private int length;
  private int turns;

  private final boolean pruned;

  IncrementalBmc(PathBounds bounds, Provenance basis, boolean pruned) {
    this.pruned = pruned;
    this.bounds = bounds;
    this.basis = basis;
    Context context = bounds.context();
    Problem problem = context.problem();
    Cnf.requireRoom(4.0 * problem.studentCount() * problem.schoolCount());
    cnf = context.newCnf();
    IntFunction<Layer.Domain> domains =
        pruned
            ? Domains.pruned(
                problem, context.rules(), bounds.from(), bounds.to(), bounds.lemmas().closure())
            : moves -> Layer.Domain.ANY;
    formula =
        new PathFormula(
            cnf, problem, context.rules(), bounds.from(), bounds.to(), domains, Labels.none());
    if (pruned) {
      formula.countingActions();
    }
    solver = context.solver(cnf);
  }

  /**
   * Spends up to so many conflicts on each shape and on likely places. Returns whether that decided
   * the length.
   */
  boolean takeTurn(long conflicts) {
    if (length < bounds.lowerBound()) {
      length = bounds.lowerBound();
      List<int[]> all = formula.shapes(length);
      shapes.clear();
      // A solver that cannot be paused might never return from a shape.
      shapes.addAll(solver.pauses() ? all : all.subList(all.size() - 1, all.size()));
    }
    if (pruned && solver.pauses()) {
      bounds
          .context()
          .budget()
          .run(
              "SAT with few students",
              () -> RestrictedBmc.attemptWithFew(bounds, length, turns, conflicts));
    }
    if (bounds.settled()) {
      return true;
    }
    for (int[] shape : List.copyOf(shapes)) {
      startFromEmptySchools();
      SatSolver.Result result = solver.attempt(conflicts, shape);
      if (result == SatSolver.Result.SATISFIABLE) {
        bounds.found(formula.decode(length, solver::value), basis);
        return true;
      } else if (result == SatSolver.Result.UNSATISFIABLE) {
        shapes.remove(shape);
        if (shape.length == 1) {
          cnf.add(-shape[0]);
          bounds.boundBelow(length + 1, basis);
          return true;
        }
      }
    }

    if (pruned && !bounds.settled()) {
      int width = 1 + (turns++ % WIDEST);
      bounds
          .context()
          .budget()
          .run(
              "SAT on likely places",
              () ->
                  RestrictedBmc.attempt(
                      bounds,
                      bounds.context(),
                      RestrictedBmc.hints(bounds, 2 * length),
                      length,
                      width,
                      conflicts));
    }
    return bounds.settled();
  }

  /** Saved phases and activities would lead the solver back to where it gave up. */
  private void startFromEmptySchools() {
    solver.forgetActivity();
    Matching empty = Matching.empty(bounds.context().problem());
    for (int moves = 1; moves < length; moves++) {
      formula.layer(moves).describe(empty).forEach(solver::prefer);
    }
  }
}
