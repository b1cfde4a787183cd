package farsight.conjecture;

import farsight.mechanism.Mechanism;
import farsight.problem.Ids;
import farsight.problem.Internal;
import java.util.Optional;

/** The claims that have a name on the command line. */
@Internal
public enum ClaimKind {
  SINGLETON,
  IN_STABLE_SET,
  UNIQUE,
  STABLE,
  EFFICIENT,
  STRATEGY_PROOF,
  WITHIN,
  EXISTS,
  ALL_SINGLETONS;

  public String id() {
    return Ids.of(this);
  }

  public boolean isAboutOutcome() {
    return this != EXISTS && this != ALL_SINGLETONS;
  }

  /** Whether the claim is about paths, and so depends on the rules. */
  public boolean isFarsighted() {
    return this != STABLE && this != EFFICIENT && this != STRATEGY_PROOF;
  }

  /** The claim in the words of the prelude, if a formula can state it. */
  Optional<String> formula(int maxLength) {
    return switch (this) {
      case STRATEGY_PROOF -> Optional.empty();
      case WITHIN -> Optional.of("within(outcome, " + maxLength + ")");
      case EXISTS -> Optional.of("some_stable_set");
      case ALL_SINGLETONS -> Optional.of("all_singletons");
      case SINGLETON, IN_STABLE_SET, UNIQUE, STABLE, EFFICIENT ->
          Optional.of(id().replace('-', '_') + "(outcome)");
    };
  }

  /** The claim of this kind, which takes from the arguments only what it needs. */
  public Claim claim(Mechanism mechanism, int maxLength) {
    return switch (this) {
      case WITHIN -> Claim.within(mechanism, maxLength);
      case EXISTS -> Claim.exists();
      case ALL_SINGLETONS -> Claim.allSingletons();
      default -> StandardClaim.of(this, mechanism);
    };
  }
}
