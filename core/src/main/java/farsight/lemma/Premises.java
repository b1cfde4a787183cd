package farsight.lemma;

import farsight.path.Rules;

/**
 * What the lemmas and constructions assume of the rules. Each predicate is an exhaustive switch, so
 * a new rule set does not compile until it has said what it means here. The engines and the checker
 * state the rules for themselves, and use none of this.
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

  public static boolean farsighted(Rules rules) {
    return rules.horizon().isEmpty();
  }

  /** On a path of at most this length, every move looks ahead to the end. */
  public static boolean farsightedUpTo(Rules rules, int length) {
    return length <= rules.horizon().orElse(length);
  }

  /** Students look only at the next matching. */
  public static boolean myopic(Rules rules) {
    return rules.horizon().orElse(0) == 1;
  }

  /** A move depends on nothing that comes between it and the end, so loops can be cut out. */
  public static boolean memoryless(Rules rules) {
    return farsighted(rules) || myopic(rules);
  }

  public static boolean anyCoalition(Rules rules) {
    return rules.maxCoalition().isEmpty();
  }
}
