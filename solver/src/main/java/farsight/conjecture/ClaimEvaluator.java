package farsight.conjecture;

import farsight.analysis.Engine;
import farsight.ask.Interpreter;
import farsight.direct.MatchingSpace;
import farsight.direct.SchoolTable;
import farsight.engine.Context;
import farsight.limit.Budget;
import farsight.limit.Tuning;
import farsight.path.Rules;
import farsight.problem.Problem;
import farsight.stableset.Strategy;
import farsight.sweep.Status;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Gives verdicts on problems, from one table if they share their priorities. Not thread-safe. */
final class ClaimEvaluator {

  private final Terms terms;

  private final Budget budget;
  private final Optional<SchoolTable> table;
  private final Strategy tabled = Engine.AUTO.strategyWithoutResults();
  private final List<FormulaClaim> naming;

  ClaimEvaluator(Terms terms, Budget budget) {
    this(terms, budget, Optional.empty());
  }

  private ClaimEvaluator(Terms terms, Budget budget, Optional<SchoolTable> table) {
    this.terms = terms;
    this.budget = budget;
    this.table = table;
    naming = terms.formulas().filter(it -> !it.ignoresNames()).toList();
  }

  /** A judge for the problems that have the priorities and capacities of this one. */
  static ClaimEvaluator sharingPriorities(Problem problem, Terms terms, Budget budget) {
    int few = budget.tuned(Tuning.FEW_FOR_SETS);
    boolean tabled =
        terms.engine() == Engine.AUTO && terms.searches() && MatchingSpace.fits(problem, few);
    return new ClaimEvaluator(
        terms,
        budget,
        tabled ? Optional.of(new SchoolTable(MatchingSpace.of(problem, few))) : Optional.empty());
  }

  /** The claim fails if it fails for some choice of myopic students that meets the conditions. */
  Status verdict(Problem problem) {
    budget.check();
    if (naming.stream().anyMatch(it -> it.missingIn(problem).isPresent())) {
      return Status.EXCLUDED;
    }
    Status verdict = terms.conditions().isEmpty() ? Status.HOLDS : Status.EXCLUDED;
    for (Iterator<Rules> choices = terms.choices(problem).iterator();
        verdict != Status.FAILS && choices.hasNext(); ) {
      Status next = verdict(problem, choices.next());
      verdict = next == Status.EXCLUDED ? verdict : next;
    }
    return verdict;
  }

  /** The rules with the first choice of myopic students for which the claim fails. */
  Optional<Rules> refutingRules(Problem problem) {
    return terms.choices(problem).filter(it -> verdict(problem, it) == Status.FAILS).findFirst();
  }

  private Status verdict(Problem problem, Rules rules) {
    budget.check();
    Context context = new Context(problem, rules, budget);
    return verdict(
        terms,
        table
            .map(it -> new Interpreter(context, tabled, Map.of()).sharing(it))
            .orElseGet(() -> testing(context, terms.engine())));
  }

  /** It appeals to no theorem and no result on stable sets, since that may be the very claim. */
  static Interpreter testing(Context context, Engine engine) {
    return new Interpreter(context, engine.strategyWithoutResults(), Map.of()).byMethods();
  }

  static Status verdict(Terms terms, Interpreter interpreter) {
    Context context = interpreter.context();
    Predicate<Claim> holds =
        claim -> {
          if (claim instanceof FormulaClaim formula) {
            return formula.holds(interpreter);
          }
          return claim instanceof StandardClaim standard
              ? standard.holds(interpreter)
              : claim.holds(context.problem(), context.rules());
        };
    for (Terms.Condition condition : terms.conditions()) {
      if (holds.test(condition.claim()) != condition.holds()) {
        return Status.EXCLUDED;
      }
    }
    return holds.test(terms.claim()) ? Status.HOLDS : Status.FAILS;
  }
}
