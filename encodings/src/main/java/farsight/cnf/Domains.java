package farsight.cnf;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Closure;
import farsight.bound.Incentives;
import farsight.bound.Undoable;
import farsight.lemma.Lemma;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The places that are worth a variable after each move. */
public final class Domains {
  private Domains() {}

  /**
   * Leaves out only what no path uses. Under full farsightedness a student who is stuck somewhere
   * must be displaced in the end, so she sits there only below a student who is not stuck there,
   * and only if being unassigned would not strand her. A held student keeps her seat until her
   * round of the closure.
   */
  public static IntFunction<Layer.Domain> pruned(
      Problem problem, Rules rules, Matching from, Matching to, Closure closure) {
    if (!Lemma.CLOSURE.holdsUnder(rules)) {
      Layer.Domain undoable =
          Lemma.UNDOABLE.holdsUnder(rules)
              ? new Undoable(problem, rules, to)::holds
              : Layer.Domain.ANY;
      return moves ->
          (i, s) -> (s == UNASSIGNED || problem.capacity(s) > 0) && undoable.allows(i, s);
    }
    Incentives incentives = new Incentives(problem, to);

    int[] highestSafe =
        IntStream.range(0, problem.schoolCount()).map(incentives::highestSafeRank).toArray();
    return moves ->
        (i, s) -> {
          if (s == from.place(i)) {
            return true;
          }
          if (moves - (s == UNASSIGNED ? 0 : 1) < closure.round(i)) {
            return false;
          }
          if (s == UNASSIGNED) {
            return !incentives.stuck(i, s);
          }
          return problem.capacity(s) > 0
              && (!incentives.stuck(i, s)
                  || (!incentives.stuck(i, UNASSIGNED)
                      && problem.priorityRank(s, i) > highestSafe[s]));
        };
  }
}
