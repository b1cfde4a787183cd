package farsight.engine;

import farsight.cnf.Cnf;
import farsight.cnf.EndingFormula;
import farsight.limit.LimitReached;
import farsight.path.NoPath;
import farsight.provenance.Provenance;
import farsight.sat.SatSolver;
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

  @Override
  public void settle(Inquiry inquiry) {
    Provenance basis = inquiry.context().bySolver("SAT", "");
    Deepening deepening = new Deepening(inquiry, basis);
    Closer closer = new Closer(inquiry, basis);
    for (long turn = FIRST_TURN; !inquiry.settled(); ) {
      boolean decided = deepening.takeTurn(turn);
      boolean closing =
          !inquiry.settled()
              && inquiry.best().isEmpty()
              && inquiry.lowerBound() > USUAL_LENGTH
              && inquiry.longestWanted() - USUAL_LENGTH >= inquiry.lowerBound();
      if (closing) {
        closer.takeTurn(turn);
      }
      if (closing || !decided) {
        turn = Math.min(turn + turn / 3, Integer.MAX_VALUE);
      }
    }
  }

  /** The method for every length, made when it is first needed. */
  private static final class Closer {
    private final Inquiry inquiry;
    private final Context context;
    private final Provenance basis;
    private @Nullable Ic3 ic3;

    Closer(Inquiry inquiry, Provenance basis) {
      this.inquiry = inquiry;
      this.basis = basis;
      context = inquiry.context();
    }

    void takeTurn(long conflicts) {
      if (context.rules().horizon().isPresent()) {
        seekNoLongEnding();
      } else if (ic3 != null) {
        ic3.run(conflicts);
      } else {
        Invariants.suggested(context, inquiry.from(), inquiry.to())
            .filter(
                invariant -> Invariants.separates(context, invariant, inquiry.from(), inquiry.to()))
            .ifPresentOrElse(
                invariant ->
                    inquiry.refute(
                        invariant, context.bySolver("SAT", ", by induction on the moves")),
                () -> ic3 = new Ic3(inquiry));
      }
    }

    private void seekNoLongEnding() {
      int length = inquiry.lowerBound();
      Cnf cnf = context.newCnf();
      EndingFormula.add(cnf, context.problem(), context.rules(), inquiry.to(), length);
      if (context.solver(cnf).attempt(2 * FIRST_TURN) == SatSolver.Result.UNSATISFIABLE) {
        inquiry.refute(new NoPath.NoLongEnding(length), basis);
      } else if (length > LONGEST_UNASKED && inquiry.longestWanted() == Inquiry.ANY_LENGTH) {
        throw LimitReached.size(
            "under a horizon the sat engine cannot close this question for paths of any length;"
                + " give --max-length");
      }
    }
  }
}
