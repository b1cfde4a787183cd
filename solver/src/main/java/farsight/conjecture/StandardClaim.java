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
import java.io.Serializable;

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
    return new ClaimDecider(new Context(problem, rules, Budget.unlimited()), Engine.AUTO)
        .refute(this)
        .isEmpty();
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
