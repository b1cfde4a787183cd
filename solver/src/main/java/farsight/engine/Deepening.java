package farsight.engine;

import farsight.answer.Provenance;
import farsight.cnf.Cnf;
import farsight.cnf.CountedPath;
import farsight.cnf.Domains;
import farsight.cnf.Layer;
import farsight.limit.Seam;
import farsight.limit.Tuning;
import farsight.sat.SatSolver;
import java.util.Random;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Bounded model checking: asks for a path of the least length that is still open, on a formula for
 * that length alone. Ruling a length out can be far harder than finding a longer path, so while no
 * path is known, the search for a longer one gets turns too. That is {@link HillClimbing} where it
 * applies, and otherwise the formula for a slightly greater length (Rintanen, 2004).
 */
final class Deepening {
  private final PathBounds bounds;
  private final Context context;
  private final Provenance basis;
  private final boolean pruned;
  private final IntFunction<Layer.Domain> domains;

  /** The seed is fixed, so the answer is the same on every run. */
  private final Random random = new Random(0);

  private final HillClimbing climbing;
  private @Nullable Attempt least;

  /** By how many moves the next longer attempt exceeds the least open length. */
  private int leap = 1;

  /** The conflicts of the next turn. A turn that decides nothing makes the next one longer. */
  private long conflicts;

  /** Unless the formulas are {@code pruned}, no lemma is used. */
  Deepening(PathBounds bounds, Provenance basis, boolean pruned) {
    this.bounds = bounds;
    this.basis = basis;
    this.pruned = pruned;
    context = bounds.context().at(Seam.CLAUSES);
    conflicts = context.budget().tuned(Tuning.FIRST_TURN);

    domains =
        pruned
            ? Domains.pruned(
                context.problem(),
                context.rules(),
                bounds.from(),
                bounds.to(),
                bounds.lemmas().closure())
            : moves -> Layer.Domain.ANY;
    climbing = new HillClimbing(bounds, domains.apply(Integer.MAX_VALUE - 1));
  }

  /** Spends a turn on the least open length, and returns whether that decided it. */
  boolean takeTurn() {
    if (least == null || least.length != bounds.lowerBound()) {
      least = new Attempt(bounds.lowerBound());
    }
    SatSolver.Result result = least.run();
    if (result == SatSolver.Result.UNSATISFIABLE) {
      bounds.boundBelow(least.length + 1, basis);
    } else if (result == SatSolver.Result.UNDECIDED && wantsLonger()) {
      seekLonger();
    }
    if (result == SatSolver.Result.UNDECIDED) {
      conflicts += conflicts / 3;
    }
    return result != SatSolver.Result.UNDECIDED;
  }

  private void seekLonger() {
    if (context.rules().foresight().isMemoryless()
        && bounds.longestWanted() == PathBounds.ANY_LENGTH) {
      context.budget().run("SAT, a few moves at a time", () -> climbing.takeTurn(conflicts));
    } else {
      new Attempt(Math.min(bounds.lowerBound() + leap, bounds.longestWanted())).run();
      leap = leap % context.budget().tuned(Tuning.USUAL_LENGTH) + 1;
    }
  }

  /**
   * If a shortest path is wanted, a longer one only adds to an answer that is cut short, so it can
   * wait.
   */
  private boolean wantsLonger() {
    return !bounds.hasPath()
        && bounds.lowerBound() < bounds.longestWanted()
        && (!bounds.wantsShortest() || conflicts >= context.budget().tuned(Tuning.LONG_TURN));
  }

  /** The formula for one length, on its own solver. */
  private final class Attempt {
    private final int length;
    private final CountedPath formula;
    private final SatSolver solver;

    Attempt(int length) {
      this.length = length;
      Cnf cnf = new Cnf(context.budget(), context.backend().takesCounts());
      formula =
          new CountedPath(
              cnf, context.problem(), context.rules(), bounds.from(), bounds.to(), length, domains);
      if (pruned) {
        formula.countActions();
      }
      solver = context.solver(cnf);
    }

    /**
     * A solver that has tried to seat too many students seldom finds its way back. So half of the
     * conflicts go to short dives, each from a new order of the schools. The other half go to one
     * long search, which is what rules a length out.
     */
    SatSolver.Result run() {
      int dive = context.budget().tuned(Tuning.DIVE);
      SatSolver.Result result = SatSolver.Result.UNDECIDED;
      for (long left = conflicts / 2;
          left > 0 && result == SatSolver.Result.UNDECIDED;
          left -= dive) {
        solver.startWith(formula.decisions(random));
        result = solver.attempt(Math.min(dive, left));
      }
      if (result == SatSolver.Result.UNDECIDED) {
        result = solver.attempt(conflicts - conflicts / 2);
      }
      if (result == SatSolver.Result.SATISFIABLE) {
        bounds.found(formula.decode(solver::value), basis);
      }
      return result;
    }
  }
}
