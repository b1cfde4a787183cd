package farsight.engine;

import farsight.cnf.Cnf;
import farsight.cnf.EndingFormula;
import farsight.path.NoPath;
import farsight.provenance.Provenance;
import farsight.sat.SatSolver;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Deepens one formula length by length. When short paths are ruled out, {@link UnboundedSearch},
 * which can close the question for every length, takes turns with it. Turns are counted in
 * conflicts, so the answer never depends on the clock.
 */
public final class SatPaths implements PathMethod {
  /** Most paths are no longer than this, so IC3 starts only once these lengths are ruled out. */
  private static final int USUAL_LENGTH = 3;

  /** Under a horizon, the longest ending of a path that is tested for being impossible. */
  private static final int LONGEST_ENDING = 16;

  private static final long FIRST_TURN = 1_000;

  /**
   * Deepening gets so many times the conflicts of IC3: while it decides lengths, and once it is
   * stuck.
   */
  private static final int SHARE_WHILE_DECIDING = 10;

  private static final int SHARE_WHEN_STUCK = 2;

  private final boolean pruned;
  private final boolean forProof;

  public SatPaths() {
    this(true, false);
  }

  private SatPaths(boolean pruned, boolean forProof) {
    this.pruned = pruned;
    this.forProof = forProof;
  }

  /** The rules alone: no lemma prunes the formula or suggests an invariant. */
  public static SatPaths unpruned() {
    return new SatPaths(false, false);
  }

  /** Prefers the reasons for which a DRUP proof can be written, as it cannot for windows. */
  public static SatPaths forProofs() {
    return new SatPaths(true, true);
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
        closer.takeTurn(turn / (decided ? SHARE_WHILE_DECIDING : SHARE_WHEN_STUCK));
      }
      if (closing || !decided) {
        turn = Math.min(turn + turn / 3, Integer.MAX_VALUE);
      }
    }
  }

  /** The methods for every length, made when they are first needed. */
  private final class Closer {
    private final PathBounds bounds;
    private final Context context;
    private final Provenance basis;
    private @Nullable UnboundedSearch search;
    private int longestEnding;

    Closer(PathBounds bounds, Provenance basis) {
      this.bounds = bounds;
      this.basis = basis;
      context = bounds.context();
    }

    void takeTurn(long conflicts) {
      if (!context.rules().foresight().isMemoryless() && bounds.lowerBound() <= LONGEST_ENDING) {
        seekNoLongEnding(forProof ? 2 * FIRST_TURN : conflicts);
        if (forProof || bounds.settled()) {
          return;
        }
      }
      if (search == null) {
        (pruned ? Invariants.suggested(bounds) : Optional.<NoPath.Invariant>empty())
            .filter(
                invariant -> Invariants.separates(context, invariant, bounds.from(), bounds.to()))
            .ifPresent(
                invariant ->
                    bounds.refute(
                        invariant, context.bySolver("SAT", ", by induction on the moves")));
        search = bounds.settled() ? null : new UnboundedSearch(bounds);
      }
      if (search != null) {
        search.takeTurn(conflicts);
      }
    }

    /** It is asked once for each length, and only for a proof is it asked of the longer ones. */
    private void seekNoLongEnding(long conflicts) {
      int length = bounds.lowerBound();
      if (length > longestEnding && (forProof || longestEnding == 0)) {
        longestEnding = length;
        Cnf cnf = context.newCnf();
        EndingFormula.of(cnf, context.problem(), context.rules(), bounds.to(), length);
        if (context.solver(cnf).attempt(conflicts) == SatSolver.Result.UNSATISFIABLE) {
          bounds.refute(new NoPath.NoLongEnding(length), basis);
        }
      }
    }
  }
}
