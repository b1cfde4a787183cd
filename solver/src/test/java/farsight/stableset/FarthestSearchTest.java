package farsight.stableset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.Farthest;
import farsight.certificate.SetCertificate;
import farsight.check.DistanceChecker;
import farsight.direct.MatchingSpace;
import farsight.limit.Budget;
import farsight.limit.Setup;
import farsight.mechanism.StandardMechanism;
import farsight.membership.EfficientMatchings;
import farsight.membership.Membership;
import farsight.membership.RoutineLength;
import farsight.path.RuleMix;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.property.Efficiency;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The methods for large problems against the listing, on problems small enough to list. */
class FarthestSearchTest {
  private static final int SCALE = Integer.getInteger("scale", 1);

  private static String verdict(Answer<Farthest, Farthest.Unreached> answer) {
    return answer instanceof Answer.Yes<Farthest, Farthest.Unreached> yes
        ? yes.witness().length() + " " + yes.witness().exact()
        : answer.getClass().getSimpleName();
  }

  @Test
  void coveringTheStartsGivesTheSameDistanceAndTheSameSets() {
    List<Rules> mix = RuleMix.all();
    for (int k = 0; k < 2 * mix.size() * SCALE; k++) {
      Random random = RandomProblems.draw(28, k);
      Problem problem = RandomProblems.small(3, 3, random);
      Analyzer direct =
          Analyzer.of(problem).withRules(mix.get(k % mix.size())).withEngine(Engine.DIRECT);
      Analyzer large = direct.withEngine(Engine.AUTO).withSetup(Setup.nothingSmall());
      Matching target = StandardMechanism.values()[random.nextInt(10)].apply(problem);
      String where = mix.get(k % mix.size()) + " " + problem + " " + target;
      assertEquals(verdict(direct.farthest(target)), verdict(large.farthest(target)), where);
      assertEquals(
          direct.checkSet(List.of(target)).getClass(),
          large.checkSet(List.of(target)).getClass(),
          where);
    }
  }

  @Test
  void noStartIsFartherThanLemma13SaysAndItsCheckerAgrees() {
    int bounded = 0;
    for (int k = 0; k < 120 * SCALE; k++) {
      Random random = RandomProblems.draw(29, k);
      Problem problem = RandomProblems.small(5, 3, random);
      Rules rules =
          List.of(
                  Rules.paper(),
                  Rules.paper().withMaxCoalition(2),
                  Rules.of(RuleSet.LITERAL),
                  Rules.paper())
              .get(k % 4);
      Matching target =
          (k % 3 == 0 ? StandardMechanism.EADAM : StandardMechanism.TTC).apply(problem);
      Membership membership = new Membership(problem, rules, Budget.unlimited());
      int farthest =
          ((Answer.Yes<Farthest, Farthest.Unreached>)
                  Analyzer.of(problem).withRules(rules).withEngine(Engine.DIRECT).farthest(target))
              .witness()
              .length();
      for (SetCertificate certificate :
          List.of(
              membership.of(target).orElseThrow(), membership.withRounds(target).orElseThrow())) {
        int bound = RoutineLength.of(problem, rules, certificate).orElseThrow();
        DistanceChecker checker = new DistanceChecker(problem, rules);
        assertTrue(
            farthest <= bound
                && checker.proves(certificate, bound)
                && !checker.proves(certificate, bound - 1),
            problem + " " + certificate);
        bounded += farthest == bound ? 1 : 0;
      }
    }
    assertTrue(bounded > 0, "the bound was never met");
  }

  @Test
  void theEfficientMatchingsAreAllFoundOnce() {
    for (int k = 0; k < 200 * SCALE; k++) {
      Problem problem = RandomProblems.small(5, 4, RandomProblems.draw(30, k));
      MatchingSpace space = MatchingSpace.of(problem, 10_000);
      List<Matching> found = new ArrayList<>();
      EfficientMatchings.find(problem, Budget.unlimited(), it -> !found.add(it));
      assertEquals(
          space.matchings(space.all()).stream()
              .filter(it -> Efficiency.holds(problem, it))
              .toList(),
          found.stream().sorted().toList());
    }
  }
}
