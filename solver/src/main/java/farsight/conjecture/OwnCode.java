package farsight.conjecture;

import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.mechanism.StandardMechanism;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.stream.Collectors;

/** What the user's own mechanisms and claims give, in words that checkpoints rely on. */
final class OwnCode {
  private OwnCode() {}

  /** The results are sorted, as the order of the conditions is no part of a query. */
  static String results(Terms terms, Problem problem) {
    return terms
        .claims()
        .map(it -> tried(it, terms, problem))
        .sorted()
        .collect(Collectors.joining(";"));
  }

  /** Code may fail on a problem that a condition keeps from it in the count. */
  private static String tried(Claim claim, Terms terms, Problem problem) {
    try {
      return result(claim, terms, problem);
    } catch (RuntimeException failure) {
      if (failure instanceof LimitReached stop && stop.limit().kind() != Limit.Kind.SIZE) {
        throw stop;
      }
      return "fails";
    }
  }

  private static String result(Claim claim, Terms terms, Problem problem) {
    if (!(claim instanceof StandardClaim standard)) {
      return terms.choices(problem).map(rules -> claim.holds(problem, rules)).toList().toString();
    } else if (standard.mechanism() instanceof StandardMechanism) {
      return "";
    }
    return Arrays.toString(standard.outcome(problem).places());
  }
}
