package farsight.engine;

import farsight.cnf.Cnf;
import farsight.cnf.Domains;
import farsight.cnf.EndingFormula;
import farsight.cnf.Labels;
import farsight.cnf.PathFormula;
import farsight.limit.LimitReached;
import farsight.path.NoPath;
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

  private static final long FIRST_TURN = 2_000;
  private static final int CONFLICTS_PER_IC3_CALL = 10;

  @Override
  public void settle(Inquiry inquiry) {
    Context context = inquiry.context();
    String basis = "SAT (" + context.backend().name() + ")";
    Cnf cnf = context.newCnf();
    Cnf.requireRoom(4.0 * context.problem().studentCount() * context.problem().schoolCount());
    PathFormula formula =
        new PathFormula(
            cnf,
            context.problem(),
            context.rules(),
            inquiry.from(),
            inquiry.to(),
            Domains.pruned(context.problem(), context.rules(), inquiry.from(), inquiry.to()),
            Labels.none());
    SatSolver solver = context.solver(cnf);
    Closer closer = new Closer(inquiry, basis);
    for (long turn = FIRST_TURN; !inquiry.settled(); ) {
      int length = inquiry.lowerBound();
      int ends = formula.hasLength(length);
      SatSolver.Result result = solver.attempt(turn, ends);
      if (result == SatSolver.Result.SATISFIABLE) {
        inquiry.found(formula.decode(length, solver::value), basis);
      } else if (result == SatSolver.Result.UNSATISFIABLE) {
        cnf.add(-ends);
        inquiry.boundBelow(length + 1, basis);
      }
      boolean closingHelps = inquiry.best().isEmpty() && inquiry.longestWanted() > length + 3;
      if (closingHelps && inquiry.lowerBound() > USUAL_LENGTH && !inquiry.settled()) {
        closer.takeTurn(turn);
        turn += turn / 2;
      } else if (result == SatSolver.Result.UNDECIDED) {
        turn *= 2;
      }
      turn = Math.min(turn, Integer.MAX_VALUE);
    }
  }

  /** The method for every length, made when it is first needed. */
  private static final class Closer {
    private final Inquiry inquiry;
    private final Context context;
    private final String basis;
    private @Nullable Ic3 ic3;

    Closer(Inquiry inquiry, String basis) {
      this.inquiry = inquiry;
      this.basis = basis;
      context = inquiry.context();
    }

    void takeTurn(long conflicts) {
      if (context.rules().horizon().isEmpty()) {
        if (ic3 == null) {
          ic3 = new Ic3(inquiry);
        }
        ic3.run(conflicts / CONFLICTS_PER_IC3_CALL);
        return;
      }
      int length = inquiry.lowerBound();
      Cnf cnf = context.newCnf();
      EndingFormula.add(cnf, context.problem(), context.rules(), inquiry.to(), length);
      if (context.solver(cnf).attempt(FIRST_TURN) == SatSolver.Result.UNSATISFIABLE) {
        inquiry.refute(new NoPath.NoLongEnding(length), basis);
      } else if (length > LONGEST_UNASKED && inquiry.longestWanted() == Inquiry.ANY_LENGTH) {
        throw LimitReached.size(
            "under a horizon the sat engine cannot close this question for paths of any length;"
                + " give --max-length");
      }
    }
  }
}
