package farsight.cnf;

import farsight.path.Rules;

/**
 * What each rule set means to the formulas. The checker and the constraint engine say it again for
 * themselves, so that they stay second opinions.
 */
final class Consent {
  private Consent() {}

  static boolean leaversConsent(Rules rules) {
    return switch (rules.ruleSet()) {
      case PAPER, STRICT -> true;
      case LITERAL -> false;
    };
  }

  static boolean everyMemberMustGain(Rules rules) {
    return switch (rules.ruleSet()) {
      case STRICT -> true;
      case PAPER, LITERAL -> false;
    };
  }
}
