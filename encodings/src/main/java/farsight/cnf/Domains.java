package farsight.cnf;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Closure;
import farsight.bound.Incentives;
import farsight.lemma.Lemma;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
      return moves -> (i, s) -> s == UNASSIGNED || problem.capacity(s) > 0;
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

  /**
   * Keeps of the given domains only paths on which few students move: those whose place differs at
   * the two ends, and some {@code helpers}. It may lose every path.
   */
  public static IntFunction<Layer.Domain> frozen(
      IntFunction<Layer.Domain> domains, Matching from, Matching to, Set<Integer> helpers) {
    return moves -> {
      Layer.Domain domain = domains.apply(moves);
      return (i, s) ->
          s == from.place(i)
              || ((from.place(i) != to.place(i) || helpers.contains(i)) && domain.allows(i, s));
    };
  }

  /**
   * Keeps of the given domains only the likely places: none, those that a student has in one of the
   * matchings, and the {@code width} schools that rank her highest. It may lose every path.
   */
  public static IntFunction<Layer.Domain> narrowed(
      Problem problem, IntFunction<Layer.Domain> domains, List<Matching> hints, int width) {
    List<Set<Integer>> likely = new ArrayList<>();
    Layer.Domain ever = domains.apply(Integer.MAX_VALUE - 1);
    for (int i = 0; i < problem.studentCount(); i++) {
      int student = i;
      Set<Integer> places = new HashSet<>(List.of(UNASSIGNED));
      hints.forEach(hint -> places.add(hint.place(student)));
      IntStream.range(0, problem.schoolCount())
          .filter(s -> ever.allows(student, s))
          .boxed()
          .sorted(Comparator.comparingInt(s -> problem.priorityRank(s, student)))
          .limit(width)
          .forEach(places::add);
      likely.add(places);
    }
    return moves -> {
      Layer.Domain domain = domains.apply(moves);
      return (i, s) -> likely.get(i).contains(s) && domain.allows(i, s);
    };
  }
}
