package farsight.conjecture;

import farsight.analysis.Engine;
import farsight.engine.Context;
import farsight.engine.PathBounds;
import farsight.limit.Budget;
import farsight.mechanism.Mechanism;
import farsight.mechanism.StandardMechanism;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import farsight.property.Stability;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A claim of one of the named kinds.
 *
 * @param mechanism for a claim about the problem alone, only a guess at a stable set to try first
 */
record StandardClaim(ClaimKind kind, Mechanism mechanism, int maxLength)
    implements Claim, Serializable {
  static StandardClaim of(ClaimKind kind, Mechanism mechanism) {
    return new StandardClaim(kind, mechanism, PathBounds.ANY_LENGTH);
  }

  @Override
  public boolean holds(Problem problem, Rules rules) {
    Context context = new Context(problem, rules, Budget.unlimited());
    return refute(problem, StrategyOracle.testing(context, Engine.AUTO), context.budget())
        .isEmpty();
  }

  /** What each claim means: why it fails on the problem, or empty if it holds. */
  Optional<Supplier<Witness>> refute(Problem problem, ClaimOracle oracle, Budget budget) {
    Matching outcome = outcome(problem);
    return switch (kind) {
      case SINGLETON, WITHIN -> oracle.unreached(outcome, maxLength);
      case IN_STABLE_SET -> oracle.noSet(List.of(outcome));
      // No stable set holds another, so any other set lacks the outcome.
      case UNIQUE ->
          oracle
              .unreached(outcome, maxLength)
              .or(() -> oracle.setThat(it -> !it.contains(outcome)));
      // One search shows that the outcome is stable alone, where a list takes one for every
      // matching.
      case EXISTS -> oracle.unreached(outcome, maxLength).flatMap(it -> oracle.noSet(List.of()));
      case ALL_SINGLETONS -> oracle.setThat(it -> it.size() > 1);
      case STABLE ->
          Stability.blockingPairs(problem, outcome).stream()
              .findFirst()
              .map(it -> () -> new Witness.Blocked(it));
      case EFFICIENT ->
          Efficiency.improvement(problem, outcome).map(it -> () -> new Witness.Dominated(it));
      case STRATEGY_PROOF -> Manipulation.find(this, problem, outcome, budget).map(it -> () -> it);
    };
  }

  /** A false report may be a partial list, on which a user's mechanism promises nothing. */
  @Override
  public boolean ignoresNames() {
    return mechanism.ignoresNames()
        && (kind != ClaimKind.STRATEGY_PROOF || mechanism instanceof StandardMechanism);
  }

  Matching outcome(Problem problem) {
    Matching outcome = mechanism.apply(problem);
    outcome.requireFits(problem);
    return outcome;
  }

  /** Checkpoints hold these words, so they must never change. */
  @Override
  public String toString() {
    String owner = mechanism instanceof StandardMechanism it ? it.id() : "a user's mechanism";
    return kind.id()
        + (kind == ClaimKind.WITHIN ? " " + maxLength : "")
        + (kind.isAboutOutcome() ? " for " + owner : "");
  }
}
