package farsight.recheck;

import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.audit.Finding;
import farsight.bound.Lemmas;
import farsight.bound.LengthBound;
import farsight.check.LengthChecker;
import farsight.check.MembershipChecker;
import farsight.check.ObstacleChecker;
import farsight.check.WelfareChecker;
import farsight.engine.Context;
import farsight.limit.LimitReached;
import farsight.membership.Membership;
import farsight.path.Foresight;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.OptionalInt;

/**
 * Looks for a certificate or a path that the answer lacks, and believes it only if a checker
 * accepts it. The verdict then rests on the checker alone, so it is independent even if the code
 * that found the evidence also gave the answer.
 */
final class NewEvidence implements SecondOpinion {
  private static final String CERTIFICATE = "a new certificate, which its checker accepts";

  @Override
  public boolean isIndependentOf(Origin origin) {
    return true;
  }

  @Override
  public Finding<OptionalInt> path(Context context, Matching from, Matching to, int maxLength) {
    Problem problem = context.problem();
    Rules rules = context.rules();
    Lemmas lemmas = new Lemmas(problem, rules, from, to);
    if (lemmas
        .obstacle(maxLength)
        .filter(it -> new ObstacleChecker(problem, rules, from, to).fault(it, maxLength).isEmpty())
        .isPresent()) {
      return new Finding<>(OptionalInt.empty(), CERTIFICATE);
    }

    LengthBound bound = lemmas.lengthBound(context.budget());
    if (bound.length() > maxLength
        && new LengthChecker(problem, rules, from, to)
            .fault(bound.certificate(), bound.length())
            .isEmpty()) {
      return new Finding<>(OptionalInt.empty(), CERTIFICATE);
    }
    Answer<FoundPath, NoPath> built =
        Engine.AUTO.strategy().paths().withoutSearch().answer(context, from, to, maxLength, false);
    if (built instanceof Answer.Yes<FoundPath, NoPath> yes) {
      return Finding.of(yes.witness().path());
    }
    throw built.stoppedBy().map(LimitReached::new).orElseGet(SecondOpinion::cannot);
  }

  @Override
  public Finding<List<Matching>> reach(Context context, Matching from) {
    if (context.rules().foresight() == Foresight.MYOPIC
        && new WelfareChecker(context.problem(), from).blockingPairs().isEmpty()) {
      return new Finding<>(List.of(), "a check that no pair blocks the start");
    }
    throw SecondOpinion.cannot();
  }

  @Override
  public Finding<Boolean> isStable(Context context, List<Matching> set) {
    Finding<List<List<Matching>>> sets = stableSets(context, set);
    return new Finding<>(!sets.value().isEmpty(), sets.by());
  }

  @Override
  public Finding<List<List<Matching>>> stableSets(Context context, List<Matching> required) {
    if (required.size() != 1 || context.rules().foresight() == Foresight.MYOPIC) {
      throw SecondOpinion.cannot();
    }
    MembershipChecker checker = new MembershipChecker(context.problem(), context.rules());
    if (checker.byTheorem(required.get(0))) {
      return new Finding<>(
          List.of(required), "a check that one of Theorems 1 to 4 covers the matching");
    }
    return new Membership(context.problem(), context.rules(), context.budget())
        .of(required.get(0))
        .filter(it -> checker.fault(it).isEmpty())
        .map(
            it ->
                new Finding<>(
                    it.isMember() ? List.of(required) : List.<List<Matching>>of(), CERTIFICATE))
        .orElseThrow(SecondOpinion::cannot);
  }
}
