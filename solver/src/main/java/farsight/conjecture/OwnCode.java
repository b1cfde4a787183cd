package farsight.conjecture;

import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.mechanism.StandardMechanism;
import farsight.problem.Problem;
import farsight.sweep.Status;
import java.util.Arrays;
import java.util.stream.Collectors;

/** What the user's own mechanisms and claims give, in words that checkpoints rely on. */
final class OwnCode {
  private OwnCode() {}

  /** Throws what the code throws, unless that was no obstacle to counting the problem. */
  static String results(Terms terms, Problem problem, Budget budget) {
    try {
      // They are sorted, as the order of the conditions is no part of a query.
      return terms
          .claims()
          .map(it -> result(it, terms, problem))
          .sorted()
          .collect(Collectors.joining(";"));
    } catch (LimitReached stopped) {
      if (stopped.limit().kind() != Limit.Kind.SIZE) {
        throw stopped;
      }
    } catch (RuntimeException failure) {
      // A condition may have kept the problem from the code that fails on it.
      if (terms.conditions().isEmpty()
          || new ClaimEvaluator(terms, budget).verdict(problem) != Status.EXCLUDED) {
        throw failure;
      }
    }
    return "none";
  }

  private static String result(Claim claim, Terms terms, Problem problem) {
    if (claim instanceof FormulaClaim formula) {
      return formula.mechanism().map(it -> it.apply(problem).toString()).orElse("");
    }
    if (!(claim instanceof StandardClaim standard)) {
      return terms.choices(problem).map(rules -> claim.holds(problem, rules)).toList().toString();
    } else if (standard.mechanism() instanceof StandardMechanism) {
      return "";
    }
    return Arrays.toString(standard.outcome(problem).places());
  }
}
