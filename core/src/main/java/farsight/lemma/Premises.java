package farsight.lemma;

import farsight.path.Rules;

/**
 * What the lemmas and constructions assume of the rule set and the coalition limit. What they
 * assume of the students is a {@link farsight.path.Foresight}.
 *
 * <p>A new rule set does not compile until the two switches here say what it means. The checkers,
 * and the code in which each engine states a move, have switches of their own.
 */
public final class Premises {
  private Premises() {}

  /** A student loses her seat against her will only when her school overflows. */
  public static boolean seatsAreProtected(Rules rules) {
    return switch (rules.ruleSet()) {
      case PAPER, STRICT -> true;
      case LITERAL -> false;
    };
  }

  /** Whoever acts must gain strictly: by the rule set, or because she is the whole coalition. */
  public static boolean actorsMustGain(Rules rules) {
    return switch (rules.ruleSet()) {
      case STRICT -> true;
      case PAPER, LITERAL -> rules.maxCoalition().orElse(2) == 1;
    };
  }

  /** Seats are protected, and a student who gains nothing may act beside one who gains. */
  public static boolean allowHelpers(Rules rules) {
    return seatsAreProtected(rules) && !actorsMustGain(rules);
  }

  public static boolean anyCoalition(Rules rules) {
    return rules.maxCoalition().isEmpty();
  }
}
