package farsight.evaluator;

import farsight.direct.MatchingSpace;
import farsight.formula.Term;
import farsight.limit.LimitReached;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Proposes values for the variables that range over all matchings. A finder may propose too much,
 * since the evaluator judges each proposal, but must leave out none that meets the goal. Both
 * methods may throw {@link LimitReached}.
 */
@FunctionalInterface
public interface Finder {
  /** Values for the unknowns that make the condition true, beside those that are known. */
  record Goal(Evaluator evaluator, List<Term.Variable> unknowns, Term condition, Bindings known) {}

  /** Shows the test each proposal once, until one passes. */
  boolean any(Goal goal, Predicate<Bindings> test);

  /** Offers proposals until none is left that could improve on the best. */
  default void minimize(Goal goal, Optimum best) {
    any(goal, best::offer);
  }

  /** Proposes every matching of the list for every unknown. */
  static Finder listing(Supplier<MatchingSpace> space) {
    return (goal, test) -> every(space.get(), goal.unknowns(), goal.known(), test);
  }

  private static boolean every(
      MatchingSpace space, List<Term.Variable> unknowns, Bindings known, Predicate<Bindings> test) {
    if (unknowns.isEmpty()) {
      return test.test(known);
    }
    List<Term.Variable> rest = unknowns.subList(1, unknowns.size());
    for (int a = 0; a < space.size(); a++) {
      if (every(space, rest, known.with(unknowns.get(0), space.matching(a)), test)) {
        return true;
      }
    }
    return false;
  }
}
