package farsight.recheck;

import farsight.audit.Finding;
import farsight.certificate.SetCertificate;
import farsight.check.MembershipChecker;
import farsight.cover.DeadChecker;
import farsight.engine.Context;
import farsight.membership.MixedResults;
import farsight.path.Foresight;
import farsight.problem.Matching;
import java.util.List;

/**
 * Decides by Results 12 and 13 whether a set is stable, from certificates that their checker
 * accepts and a separate formula.
 */
final class ByDeadMatchings implements SecondOpinion {
  private static final String NAME = "a separate formula for the dead matchings";

  @Override
  public boolean isIndependentOf(Origin origin) {
    return true;
  }

  @Override
  public Finding<Boolean> isStable(Context context, List<Matching> set) {
    if (context.rules().foresight() != Foresight.MIXED || set.isEmpty()) {
      throw SecondOpinion.cannot();
    }
    MembershipChecker checker = new MembershipChecker(context.problem(), context.rules());
    MixedResults results = new MixedResults(context.problem(), context.rules(), context.budget());
    DeadChecker formula =
        new DeadChecker(context.problem(), context.rules(), context.backend(), context.budget());
    if (describes(checker, results.consented(), set)) {
      return new Finding<>(!formula.hasOtherMember(set), NAME);
    } else if (set.size() == 1) {
      boolean dead = formula.hasDead(set.get(0));
      if (dead
          || results.staffed(set.get(0)).filter(it -> checker.fault(it).isEmpty()).isPresent()) {
        return new Finding<>(!dead, NAME);
      }
    }
    throw SecondOpinion.cannot();
  }

  private static boolean describes(
      MembershipChecker checker, SetCertificate.Consented certificate, List<Matching> set) {
    return set.stream().allMatch(it -> checker.faultOfMember(certificate, it).isEmpty())
        && checker.fault(certificate).isEmpty();
  }
}
