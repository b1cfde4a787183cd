package farsight.conjecture;

import farsight.analysis.Engine;
import farsight.direct.KernelSearch;
import farsight.direct.MoveTable;
import farsight.direct.TabledPhi;
import farsight.engine.Context;
import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Gives verdicts on problems. Not thread-safe. With {@link #sharingPriorities} it answers from one
 * table of moves where it can; otherwise each problem gets an {@link ClaimDecider} of its own.
 */
final class ClaimEvaluator {
  /** What becomes of a problem. */
  enum Verdict {
    EXCLUDED,
    HOLDS,
    FAILS
  }

  private final Terms terms;
  private final Rules rules;
  private final Budget budget;
  private final Optional<MoveTable> table;

  ClaimEvaluator(Terms terms, Budget budget) {
    this(terms, budget, Optional.empty());
  }

  private ClaimEvaluator(Terms terms, Budget budget, Optional<MoveTable> table) {
    this.terms = terms;
    this.budget = budget;
    this.table = table;
    rules = terms.rules();
  }

  /** A judge for the problems that have the priorities and capacities of this one. */
  static ClaimEvaluator sharingPriorities(Problem problem, Terms terms, Budget budget) {
    boolean tabled = terms.engine() == Engine.AUTO && terms.isFarsighted();
    return new ClaimEvaluator(
        terms, budget, tabled ? MoveTable.of(problem, terms.rules(), budget) : Optional.empty());
  }

  Verdict verdict(Problem problem) {
    budget.check();
    Optional<TabledPhi> phi = table.map(moves -> new TabledPhi(moves, problem, budget));
    for (Terms.Condition condition : terms.conditions()) {
      if (holds(condition.claim(), problem, phi) != condition.holds()) {
        return Verdict.EXCLUDED;
      }
    }
    return holds(terms.claim(), problem, phi) ? Verdict.HOLDS : Verdict.FAILS;
  }

  private boolean holds(Claim claim, Problem problem, Optional<TabledPhi> phi) {
    if (!(claim instanceof StandardClaim standard)) {
      return claim.holds(problem, rules);
    }
    ClaimKind kind = standard.kind();
    if (phi.isPresent() && kind.isFarsighted()) {
      int outcome = phi.get().indexOf(standard.outcome(problem));
      boolean oneEnd = kind == ClaimKind.SINGLETON || kind == ClaimKind.WITHIN;
      if (!oneEnd || !ClaimDecider.outgrowsListing(rules, phi.get().size())) {
        return holdsByTable(standard, outcome, phi.get());
      }
      if (phi.get().allPlainlyReach(outcome, standard.maxLength())) {
        return true;
      }
    }
    return new ClaimDecider(new Context(problem, rules, budget), terms.engine())
        .refute(standard)
        .isEmpty();
  }

  private boolean holdsByTable(StandardClaim claim, int outcome, TabledPhi phi) {
    KernelSearch sets = new KernelSearch(phi, budget);
    BitSet holding = new BitSet();
    holding.set(outcome);
    Predicate<Predicate<BitSet>> any = test -> sets.find(new BitSet(), test).isPresent();
    return switch (claim.kind()) {
      case SINGLETON, WITHIN -> phi.allReach(outcome, claim.maxLength());
      case IN_STABLE_SET -> sets.find(holding, it -> true).isPresent();
      // No stable set holds another, so any other set lacks the outcome.
      case UNIQUE -> phi.allReach(outcome, claim.maxLength()) && !any.test(it -> !it.get(outcome));
      case EXISTS -> sets.find(holding, it -> true).isPresent() || any.test(it -> true);
      case ALL_SINGLETONS -> !any.test(it -> it.cardinality() > 1);
      case STABLE, EFFICIENT, STRATEGY_PROOF ->
          throw new IllegalArgumentException(claim.toString());
    };
  }
}
