package farsight.engine;

import farsight.answer.Provenance;
import farsight.cnf.Cnf;
import farsight.cnf.CountedPath;
import farsight.cnf.Domains;
import farsight.cnf.Layer;
import farsight.limit.Seam;
import farsight.limit.Tuning;
import farsight.sat.SatSolver;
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
  private final boolean local;
  private final IntFunction<Layer.Domain> domains;
  private final HillClimbing climbing;
  private @Nullable LengthSearch least;

  /** How many longer formulas have been tried, which chooses the next one's length and seed. */
  private int leaps;

  /**
   * Unless the formulas are {@code pruned}, no lemma is used. With {@code local}, the local search
   * helps.
   */
  Deepening(PathBounds bounds, Provenance basis, boolean pruned, boolean local) {
    this.bounds = bounds;
    this.basis = basis;
    this.pruned = pruned;
    this.local = local;
    context = bounds.context().at(Seam.CLAUSES);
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
    if (least == null || least.length() != bounds.lowerBound()) {
      int length = bounds.lowerBound();
      least =
          new LengthSearch(
              bounds,
              length,
              budget -> formula(context.withBudget(budget), length, 0),
              basis,
              local);
    }
    least.takeTurn();
    boolean decided = bounds.settled() || bounds.lowerBound() > least.length();
    // Small coalitions have many short lengths to rule out, and a path need not wait for those.
    boolean overdue =
        !decided
            || (!bounds.wantsShortest()
                && least.length() > context.budget().tuned(Tuning.USUAL_LENGTH));
    if (overdue && !bounds.settled() && wantsLonger(least.conflicts())) {
      seekLonger(least.conflicts(), decided);
    }
    return decided;
  }

  private void seekLonger(long conflicts, boolean decided) {
    if (context.rules().foresight().isMemoryless()
        && bounds.longestWanted() == PathBounds.ANY_LENGTH) {
      context.budget().run("SAT, a few moves at a time", () -> climbing.takeTurn(conflicts));
    } else if (!decided) {
      int leap = leaps++ % context.budget().tuned(Tuning.USUAL_LENGTH) + 1;
      Dives longer =
          formula(context, Math.min(bounds.lowerBound() + leap, bounds.longestWanted()), leaps);
      if (longer.run(conflicts) == SatSolver.Result.SATISFIABLE) {
        bounds.found(longer.walk(), basis);
      }
    }
  }

  /**
   * If a shortest path is wanted, a longer one only adds to an answer that is cut short, so it can
   * wait.
   */
  private boolean wantsLonger(long conflicts) {
    return !bounds.hasPath()
        && bounds.lowerBound() < bounds.longestWanted()
        && (!bounds.wantsShortest() || conflicts >= context.budget().tuned(Tuning.LONG_TURN));
  }

  private Dives formula(Context solving, int length, long seed) {
    Cnf cnf = new Cnf(solving.budget(), solving.backend().takesCounts());
    CountedPath formula =
        new CountedPath(
            cnf, solving.problem(), solving.rules(), bounds.from(), bounds.to(), length, domains);
    if (pruned) {
      formula.countActions();
    }
    return new Dives(solving, cnf, formula, seed);
  }
}
