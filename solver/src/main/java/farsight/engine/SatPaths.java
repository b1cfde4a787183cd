package farsight.engine;

import farsight.answer.Provenance;
import farsight.cnf.Cnf;
import farsight.limit.Budget;
import farsight.limit.Seam;
import farsight.limit.Tuning;
import farsight.path.NoPath;
import farsight.pinned.ClosingFormulas;
import farsight.sat.SatSolver;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The SAT engine for paths. {@link Deepening} tries one length after another. Once the short paths
 * are ruled out, {@link UnboundedSearch}, which can close the question for every length, takes
 * turns with it. Turns are counted in conflicts, so the answer never depends on the clock.
 */
public final class SatPaths {

  private final boolean pruned;
  private final boolean forProof;
  private final boolean local;

  public static Method<PathBounds> method() {
    return new SatPaths(true, false, false).named();
  }

  /** The same turns, with the local search beside them. */
  public static Method<PathBounds> withLocalSearch() {
    return new SatPaths(true, false, true).named();
  }

  private SatPaths(boolean pruned, boolean forProof, boolean local) {
    this.local = local;
    this.pruned = pruned;
    this.forProof = forProof;
  }

  /** The rules alone: no lemma prunes the formula or suggests an invariant. */
  public static Method<PathBounds> unpruned() {
    return new SatPaths(false, false, false).named();
  }

  /** Prefers the reasons for which a DRUP proof can be written, as it cannot for windows. */
  public static Method<PathBounds> forProofs() {
    return new SatPaths(true, true, false).named();
  }

  private Method<PathBounds> named() {
    return Method.of("SAT", this::settle);
  }

  private void settle(PathBounds bounds) {
    Provenance basis = bounds.context().bySolver("SAT", "");
    Budget budget = bounds.context().budget();
    Deepening deepening = new Deepening(bounds, basis, pruned, local);
    Closer closer = new Closer(bounds, basis);
    for (long turn = budget.tuned(Tuning.FIRST_TURN); !bounds.settled(); ) {
      boolean decided = deepening.takeTurn();
      boolean closing =
          !bounds.settled()
              && bounds.best().isEmpty()
              && bounds.lowerBound() > budget.tuned(Tuning.USUAL_LENGTH)
              && bounds.longestWanted() - budget.tuned(Tuning.USUAL_LENGTH) >= bounds.lowerBound();
      if (closing) {
        long share = turn / (decided ? budget.tuned(Tuning.DEEPENING_SHARE) : 2);
        budget.run("SAT for every length", () -> closer.takeTurn(share));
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

    /** The conflicts of all the turns so far. */
    private long allowed;

    Closer(PathBounds bounds, Provenance basis) {
      this.bounds = bounds;
      this.basis = basis;
      context = bounds.context().at(Seam.CLAUSES);
    }

    void takeTurn(long conflicts) {
      if (!context.rules().foresight().isMemoryless()
          && bounds.lowerBound() <= context.budget().tuned(Tuning.LONGEST_ENDING)) {
        seekNoLongEnding(forProof ? 2L * context.budget().tuned(Tuning.FIRST_TURN) : conflicts);
        if (forProof || bounds.settled()) {
          return;
        }
      }
      if (pruned && allowed == 0) {
        Invariants.suggested(bounds).ifPresent(this::refuteBy);
      }
      allowed += Math.max(1, conflicts);
      // Setting up costs about a conflict for each student at each school, so it waits for that
      // share.
      if (search == null && !bounds.settled() && allowed >= context.pairs()) {
        ofPlaces().ifPresent(this::refuteBy);
        search = bounds.settled() ? null : new UnboundedSearch(bounds);
      }
      if (search != null) {
        search.takeTurn(conflicts);
      }
    }

    private Optional<NoPath.Invariant> ofPlaces() {
      return context.rules().foresight().isMemoryless()
          ? PlaceInvariant.find(
              context, bounds.from(), bounds.to(), context.budget().tuned(Tuning.FIRST_TURN))
          : Optional.empty();
    }

    private void refuteBy(NoPath.Invariant invariant) {
      if (Invariants.separates(context, invariant, bounds.from(), bounds.to())) {
        bounds.refute(invariant, context.bySolver("SAT", ", by induction on the moves"));
      }
    }

    /**
     * Tests whether any path as long as the lower bound ends at the target. It is tried once, or at
     * every length if a proof is wanted.
     */
    private void seekNoLongEnding(long conflicts) {
      int length = bounds.lowerBound();
      if (length > longestEnding && (forProof || longestEnding == 0)) {
        longestEnding = length;
        Cnf cnf = context.newCnf();
        ClosingFormulas.ending(cnf, context.problem(), context.rules(), bounds.to(), length);
        if (context.solver(cnf).attempt(conflicts) == SatSolver.Result.UNSATISFIABLE) {
          bounds.refute(new NoPath.NoLongEnding(length), basis);
        }
      }
    }
  }
}
