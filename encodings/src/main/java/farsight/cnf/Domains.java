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
   * Leaves out only places that no path uses. A student is <em>stuck</em> at a place that she
   * prefers to her place in the target.
   *
   * <p>Under full farsightedness she leaves it only by being displaced. So it must be a school at
   * which she is outranked by someone who would not be stuck there, and she must not be stuck when
   * unassigned. A student who will not leave her starting seat keeps it until the round in which
   * the {@link Closure} frees her. Under any other foresight, only the {@link Undoable} places are
   * kept.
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
