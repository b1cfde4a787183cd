package farsight.evidence;

import farsight.cnf.Cnf;
import farsight.engine.Context;
import farsight.limit.Budget;
import farsight.limit.Seam;
import farsight.path.NoPath;
import farsight.pinned.ClosingFormulas;
import farsight.pinned.Labels;
import farsight.pinned.PathFormula;
import farsight.problem.Matching;
import farsight.sat.Sat4jSolver;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A formula whose unsatisfiability supports an answer. It states the rules alone: no lemma prunes
 * it. Users keep proofs of these formulas, so they must come out the same in every release.
 *
 * @param comments what the formula says, and what its literals mean
 */
public record Obligation(Cnf cnf, List<String> comments) {
  /** There is a path of at most this length. */
  public static Obligation bounded(Context context, Matching from, Matching to, int length) {
    Cnf cnf = context.newCnf();
    PathFormula formula =
        PathFormula.bounded(
            cnf,
            context.problem(),
            context.at(Seam.CLAUSES).rules(),
            from,
            to,
            length,
            Labels.none());
    return of(context, cnf, "there is a path of at most " + length + " moves", formula.legend());
  }

  /**
   * Together these show that there is no path of any length, for a reason that the sat engine gave.
   */
  public static List<Obligation> unbounded(
      Context context, Matching from, Matching to, NoPath reason) {
    Cnf cnf = context.newCnf();
    if (reason instanceof NoPath.Invariant invariant) {
      List<String> legend =
          ClosingFormulas.escape(
              cnf, context.problem(), context.at(Seam.CLAUSES).rules(), to, invariant);
      return List.of(of(context, cnf, "some move leads out of the answer's invariant", legend));
    } else if (reason instanceof NoPath.NoLongEnding ending) {
      List<String> legend =
          ClosingFormulas.ending(
              cnf, context.problem(), context.at(Seam.CLAUSES).rules(), to, ending.length());
      return List.of(
          bounded(context, from, to, ending.length() - 1),
          of(
              context,
              cnf,
              "some path of " + ending.length() + " moves ends at the target",
              legend));
    }
    return from.equals(to) ? List.of(bounded(context, from, to, 1)) : List.of();
  }

  /** What a "no" needs to have refuted. Empty if no formula stands for its reason. */
  public static List<Obligation> ofNo(
      Context context, Matching from, Matching to, OptionalInt maxLength, NoPath reason) {
    boolean anyLength = reason instanceof NoPath.Invariant || reason instanceof NoPath.NoLongEnding;
    return maxLength.isPresent() && !anyLength
        ? List.of(bounded(context, from, to, maxLength.getAsInt()))
        : unbounded(context, from, to, reason);
  }

  private static Obligation of(Context context, Cnf cnf, String claim, List<String> legend) {
    Stream<String> head =
        Stream.of(
            "Farsight: satisfiable exactly if " + claim,
            "Rules: " + context.rules(),
            "Each line below names a literal. The other variables are auxiliary.");
    return new Obligation(cnf, Stream.concat(head, legend.stream()).toList());
  }

  /** Gives out the clauses of a DRUP proof, the empty one last. */
  public void refute(Budget budget, Consumer<int[]> proof) {
    if (new Sat4jSolver(cnf, budget, proof).solve()) {
      throw new IllegalStateException("the formula for a proof has a model");
    }
    proof.accept(new int[0]);
  }
}
