package farsight.conjecture;

import farsight.formula.Script;
import farsight.mechanism.Mechanism;
import farsight.mechanism.StandardMechanism;
import farsight.path.Rules;
import farsight.problem.BadInputException;
import farsight.problem.Problem;
import java.util.List;

/**
 * Something that holds or fails on each problem. A claim of your own, like a mechanism of your own,
 * must be deterministic and safe to call from several threads.
 */
@FunctionalInterface
public interface Claim {
  /**
   * Whether the claim holds on this problem. The claims made here throw an unchecked exception if
   * the problem is too large to decide, which a {@link Conjecture} reports as a limit.
   */
  boolean holds(Problem problem, Rules rules);

  /**
   * Whether, on complete lists, reordering the students or the schools never changes the verdict.
   * One problem then stands for all those that differ from it only so.
   */
  default boolean ignoresNames() {
    return false;
  }

  /**
   * The claim that a formula states, in which the students are i1, i2, … and the schools s1, s2, ….
   * A conjecture passes over the problems that lack one whom it names. A mistake in the text throws
   * {@link BadInputException}.
   */
  static Claim of(String formula) {
    return new FormulaClaim(
        new Script("the claim", formula),
        List.of(),
        parsed -> {
          throw new BadInputException("a claim about an outcome needs its mechanism");
        });
  }

  /** The same, with {@code outcome} for the outcome of this mechanism. */
  static Claim of(String formula, Mechanism mechanism) {
    return new FormulaClaim(new Script("the claim", formula), List.of(), parsed -> mechanism);
  }

  /** The mechanism's outcome alone is a farsighted stable set. */
  static Claim singleton(Mechanism mechanism) {
    return StandardClaim.of(ClaimKind.SINGLETON, mechanism);
  }

  /** Some farsighted stable set holds the outcome. */
  static Claim inStableSet(Mechanism mechanism) {
    return StandardClaim.of(ClaimKind.IN_STABLE_SET, mechanism);
  }

  /** The outcome alone is a farsighted stable set, and there is no other. */
  static Claim unique(Mechanism mechanism) {
    return StandardClaim.of(ClaimKind.UNIQUE, mechanism);
  }

  /** The outcome is stable in the ordinary sense. */
  static Claim stable(Mechanism mechanism) {
    return StandardClaim.of(ClaimKind.STABLE, mechanism);
  }

  /** The outcome is Pareto efficient. */
  static Claim efficient(Mechanism mechanism) {
    return StandardClaim.of(ClaimKind.EFFICIENT, mechanism);
  }

  /** No student gets a better place by reporting another list, whether complete or partial. */
  static Claim strategyProof(Mechanism mechanism) {
    return StandardClaim.of(ClaimKind.STRATEGY_PROOF, mechanism);
  }

  /** Every other matching has a path of at most {@code maxLength} moves to the outcome. */
  static Claim within(Mechanism mechanism, int maxLength) {
    if (maxLength < 1) {
      throw new BadInputException("a maximum length must be positive");
    }
    return StandardClaim.of(ClaimKind.WITHIN, mechanism, maxLength);
  }

  /** There is a farsighted stable set. */
  static Claim exists() {
    return StandardClaim.of(ClaimKind.EXISTS, StandardMechanism.TTC);
  }

  /** No farsighted stable set has more than one member. */
  static Claim allSingletons() {
    return StandardClaim.of(ClaimKind.ALL_SINGLETONS, StandardMechanism.TTC);
  }
}
