package farsight.stableset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.Listing;
import farsight.answer.NoStableSet;
import farsight.answer.StableSets;
import farsight.limit.Setup;
import farsight.mechanism.StandardMechanism;
import farsight.path.RuleMix;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What auto does on a large problem, against the kernel search on small ones. */
class AutoSetsTest {
  private static Object sets(Answer<StableSets, NoStableSet> answer) {
    return answer instanceof Answer.Yes<StableSets, NoStableSet> yes
        ? yes.witness()
        : answer.getClass();
  }

  @Test
  void listsAndDecidesWithoutListingTheMatchings() {
    List<Rules> mix = RuleMix.farsighted();
    int larger = 0;
    for (int k = 0; k < 6 * mix.size() * Integer.getInteger("scale", 1); k++) {
      Random random = RandomProblems.draw(25, k);
      // The first two problems have stable sets of several members where actors must gain.
      Problem problem =
          k < 2 * mix.size()
              ? (k < mix.size()
                  ? Digits.problem("12 21 21 21 21", "31", "34251 13524")
                  : Digits.problem("21 12 21 12 12", "31", "31254 43521"))
              : k % 2 == 0
                  ? RandomProblems.small(5, 3, random)
                  : RandomProblems.generate(
                      5, RandomProblems.evenCapacities(4 + random.nextInt(2), 3), 3, 0, random);
      Analyzer direct =
          Analyzer.of(problem).withRules(mix.get(k % mix.size())).withEngine(Engine.DIRECT);
      Analyzer auto = direct.withEngine(Engine.AUTO).withSetup(Setup.nothingSmall());
      String where = mix.get(k % mix.size()) + " " + problem;
      Object all = sets(direct.stableSets(List.of()));
      assertEquals(all, sets(auto.stableSets(List.of())), where);
      List<List<Matching>> questions =
          new ArrayList<>(all instanceof StableSets it ? it.sets() : List.of());
      questions.removeIf(set -> set.size() == 1);
      larger += questions.size();
      questions.add(List.of(StandardMechanism.values()[random.nextInt(10)].apply(problem)));
      questions.add(
          List.of(RandomProblems.matching(problem, random), StandardMechanism.DA.apply(problem)));
      for (List<Matching> set : questions) {
        assertEquals(direct.checkSet(set).getClass(), auto.checkSet(set).getClass(), where + set);
        List<Matching> some = set.subList(0, 1 + random.nextInt(set.size()));
        assertEquals(sets(direct.stableSets(some)), sets(auto.stableSets(some)), where + some);
      }
    }
    assertTrue(larger > 0, "no set of several members was met");
  }

  @Test
  void listsTheEndsUnderALongHorizon() {
    for (int k = 0; k < 2 * Integer.getInteger("scale", 1); k++) {
      Random random = RandomProblems.draw(26, k);
      Problem problem =
          RandomProblems.generate(4, RandomProblems.evenCapacities(3, 2), 2, 0, random);
      Matching from = RandomProblems.matching(problem, random);
      Analyzer auto = Analyzer.of(problem).withRules(Rules.paper().withHorizon(4));
      Listing ends = auto.reach(from);
      assertTrue(ends.complete() && ends.basis().contains("Result 8"), ends.basis());
      assertEquals(auto.withEngine(Engine.DIRECT).reach(from).matchings(), ends.matchings());
    }
  }

  @Test
  void decidesFewStudentsUnderLongHorizons() {
    Problem problem = Digits.problem("123 123 213 132 231", "221", "13425 21435 23451");
    Matching ttc = StandardMechanism.TTC.apply(problem);
    for (int horizon : List.of(3, 4, 6)) {
      Analyzer auto = Analyzer.of(problem).withRules(Rules.paper().withHorizon(horizon));
      assertEquals(
          new StableSets(List.of(List.of(ttc)), true, false), sets(auto.stableSets(List.of(ttc))));
    }
  }
}
