package farsight.conjecture;

import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.NoStableSet;
import farsight.answer.Solution;
import farsight.answer.Valuation;
import farsight.ask.Interpreter;
import farsight.ask.Solving;
import farsight.direct.MatchingSpace;
import farsight.engine.Context;
import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.limit.Tuning;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Optional;

/**
 * Works out a counterexample afresh before it is shown, with no table of moves, no symmetry and
 * nothing from a checkpoint. A disagreement is a fault, and is never shown as an answer.
 */
final class Confirmation {
  private Confirmation() {}

  static Counterexample of(Problem problem, Terms terms, boolean smallest, Budget budget) {
    Optional<Rules> rules = new ClaimEvaluator(terms, budget).refutingRules(problem);
    require(rules.isPresent(), problem);
    Context context = new Context(problem, rules.get(), budget);
    if (terms.claim() instanceof FormulaClaim claim) {
      return ofFormula(claim, context, smallest);
    }
    if (!(terms.claim() instanceof StandardClaim claim)) {
      return new Counterexample(
          problem, rules.get(), Optional.empty(), new Witness.Unexplained(), smallest);
    }
    Optional<Witness> witness =
        new Refutations(context, Engine.AUTO.strategyWithoutResults()).against(claim);
    require(witness.isPresent(), problem);
    if (witness.get() instanceof Witness.OtherSet set) {
      require(isStableSet(context, set.members()), problem);
    } else if (witness.get() instanceof Witness.NoSet none
        && none.reason() instanceof NoStableSet.Uncoverable argument) {
      require(argument.covers().stream().allMatch(it -> isKeptOut(context, it)), problem);
    }
    Optional<Matching> outcome =
        Optional.of(claim.outcome(problem)).filter(it -> claim.kind().isAboutOutcome());
    return new Counterexample(problem, rules.get(), outcome, witness.get(), smallest);
  }

  private static Counterexample ofFormula(FormulaClaim claim, Context context, boolean smallest) {
    Interpreter interpreter = ClaimEvaluator.testing(context, Engine.AUTO);
    Answer<Solution, Optional<Valuation>> answer =
        new Solving(interpreter, claim.formula(), claim.outcome(interpreter)).answer(1);
    answer.stoppedBy().ifPresent(LimitReached::raise);
    require(answer.ifNo().isPresent(), context.problem());
    return new Counterexample(
        context.problem(),
        context.rules(),
        claim.mechanism().map(interpreter.evaluator().structure()::outcome),
        new Witness.Falsified(answer.ifNo().get()),
        smallest);
  }

  /** A path that keeps a cover out goes through the path checker. */
  private static boolean isKeptOut(Context context, NoStableSet.Cover cover) {
    return switch (cover.obstacle()) {
      case REACHES -> hasPath(context, cover.matching(), cover.other());
      case REACHED_FROM -> hasPath(context, cover.other(), cover.matching());
      case DEAD_END -> !hasPath(context, cover.other(), cover.matching());
    };
  }

  private static boolean hasPath(Context context, Matching from, Matching to) {
    return Engine.AUTO.strategy().paths().find(context, from, to).isPresent();
  }

  /** Every outsider's path to the set goes through the path checker. */
  private static boolean isStableSet(Context context, List<Matching> members) {
    MatchingSpace space = MatchingSpace.of(context.problem(), Tuning.MOST_FOR_PATHS.usual());
    for (Matching start : space.matchings(space.all())) {
      boolean covered = members.stream().anyMatch(it -> hasPath(context, start, it));
      if (covered == members.contains(start)) {
        return false;
      }
    }
    return true;
  }

  private static void require(boolean confirmed, Problem problem) {
    if (!confirmed) {
      throw new IllegalStateException("a counterexample failed its check: " + problem);
    }
  }
}
