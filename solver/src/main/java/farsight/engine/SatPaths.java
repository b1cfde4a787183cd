package farsight.engine;

import farsight.cnf.Cnf;
import farsight.cnf.EndingFormula;
import farsight.limit.LimitReached;
import farsight.path.NoPath;
import farsight.provenance.Provenance;
import farsight.sat.SatSolver;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Deepens one formula length by length. When short paths are ruled out, a method that can close the
 * question for every length takes turns with it: {@link Ic3} under full farsightedness, and {@link
 * EndingFormula} under a horizon. Turns are counted in conflicts, so the answer never depends on
 * the clock.
 */
public final class SatPaths implements PathMethod {
  /** Most paths are no longer than this, so until then closing the question is wasted work. */
  private static final int USUAL_LENGTH = 3;

  /** Under a horizon, where a question with no bound on length is given up. */
  private static final int LONGEST_UNASKED = 16;

  private static final long FIRST_TURN = 1_000;

  private final boolean pruned;

  public SatPaths() {
    this(true);
  }

  private SatPaths(boolean pruned) {
    this.pruned = pruned;
  }

  /** The rules alone: no lemma prunes the formula or suggests an invariant. */
  public static SatPaths unpruned() {
    return new SatPaths(false);
  }

  @Override
  public void settle(PathBounds bounds) {
    Provenance basis = bounds.context().bySolver("SAT", "");
    IncrementalBmc bmc = new IncrementalBmc(bounds, basis, pruned);
    Closer closer = new Closer(bounds, basis);
    for (long turn = FIRST_TURN; !bounds.settled(); ) {
      boolean decided = bmc.takeTurn(turn);
      boolean closing =
          !bounds.settled()
              && bounds.best().isEmpty()
              && bounds.lowerBound() > USUAL_LENGTH
              && bounds.longestWanted() - USUAL_LENGTH >= bounds.lowerBound();
      if (closing) {
        closer.takeTurn(turn);
      }
      if (closing || !decided) {
        turn = Math.min(turn + turn / 3, Integer.MAX_VALUE);
      }
    }
  }

  /** The method for every length, made when it is first needed. */
  private final class Closer {
    private final PathBounds bounds;
    private final Context context;
    private final Provenance basis;
    private @Nullable Ic3 ic3;

    Closer(PathBounds bounds, Provenance basis) {
      this.bounds = bounds;
      this.basis = basis;
      context = bounds.context();
    }

    void takeTurn(long conflicts) {
      if (context.rules().horizon().isPresent()) {
        seekNoLongEnding();
      } else if (ic3 != null) {
        ic3.run(conflicts);
      } else {
        (pruned ? Invariants.suggested(bounds) : Optional.<NoPath.Invariant>empty())
            .filter(
                invariant -> Invariants.separates(context, invariant, bounds.from(), bounds.to()))
            .ifPresentOrElse(
                invariant ->
                    bounds.refute(
                        invariant, context.bySolver("SAT", ", by induction on the moves")),
                () -> ic3 = new Ic3(bounds));
      }
    }

    private void seekNoLongEnding() {
      int length = bounds.lowerBound();
      Cnf cnf = context.newCnf();
      EndingFormula.add(cnf, context.problem(), context.rules(), bounds.to(), length);
      if (context.solver(cnf).attempt(2 * FIRST_TURN) == SatSolver.Result.UNSATISFIABLE) {
        bounds.refute(new NoPath.NoLongEnding(length), basis);
      } else if (length > LONGEST_UNASKED && bounds.longestWanted() == PathBounds.ANY_LENGTH) {
        throw LimitReached.size(
            "under a horizon the sat engine cannot close this question for paths of any length;"
                + " give --max-length");
      }
    }
  }
}
