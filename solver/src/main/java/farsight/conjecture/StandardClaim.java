package farsight.conjecture;

import farsight.analysis.Engine;
import farsight.ask.Interpreter;
import farsight.engine.Context;
import farsight.engine.PathBounds;
import farsight.evaluator.Structure;
import farsight.formula.Script;
import farsight.limit.Budget;
import farsight.mechanism.Mechanism;
import farsight.mechanism.StandardMechanism;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A claim of one of the named kinds. The prelude says what each means, but for strategy-proofness:
 * no formula can speak of another report.
 *
 * @param stated the claim as a formula, if it is one
 */
record StandardClaim(
    ClaimKind kind, Mechanism mechanism, int maxLength, @Nullable FormulaClaim stated)
    implements Claim, Serializable {
  static StandardClaim of(ClaimKind kind, Mechanism mechanism) {
    return of(kind, mechanism, PathBounds.ANY_LENGTH);
  }

  static StandardClaim of(ClaimKind kind, Mechanism mechanism, int maxLength) {
    return new StandardClaim(
        kind,
        mechanism,
        maxLength,
        kind.formula(maxLength)
            .map(
                it ->
                    new FormulaClaim(new Script("the claim", it), List.of(), formula -> mechanism))
            .orElse(null));
  }

  @Override
  public boolean holds(Problem problem, Rules rules) {
    return holds(
        ClaimEvaluator.testing(new Context(problem, rules, Budget.unlimited()), Engine.AUTO));
  }

  boolean holds(Interpreter interpreter) {
    Structure structure = interpreter.evaluator().structure();
    return stated != null
        ? stated.holds(interpreter)
        : Manipulation.find(
                this, structure.problem(), structure.outcome(mechanism), structure.budget())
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
    return kind.id()
        + (kind == ClaimKind.WITHIN ? " " + maxLength : "")
        + (kind.isAboutOutcome() ? " for " + name(mechanism) : "");
  }

  static String name(Mechanism mechanism) {
    return mechanism instanceof StandardMechanism it ? it.id() : "a user's mechanism";
  }
}
