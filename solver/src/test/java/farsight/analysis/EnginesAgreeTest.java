package farsight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.answer.NoStableSet;
import farsight.answer.StableSets;
import farsight.limit.Setup;
import farsight.mechanism.StandardMechanism;
import farsight.path.NoPath;
import farsight.path.RuleMix;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every engine against the direct search, on seeded random questions under every mix of rules. */
class EnginesAgreeTest {
  private static final int SCALE = Integer.getInteger("scale", 1);

  private static String verdict(Answer<?, ?> answer) {
    return answer.getClass().getSimpleName();
  }

  private static String length(Answer<FoundPath, NoPath> answer) {
    return answer instanceof Answer.Yes<FoundPath, NoPath> yes
        ? yes.witness().path().length() + " " + yes.witness().shortest()
        : verdict(answer);
  }

  private static Matching pick(Problem problem, Random random) {
    return random.nextBoolean()
        ? RandomProblems.matching(problem, random)
        : StandardMechanism.values()[random.nextInt(10)].apply(problem);
  }

  @ParameterizedTest
  @EnumSource(names = {"SAT", "CP", "AUTO"})
  void onShortestPaths(Engine engine) {
    List<Rules> mix = RuleMix.all();
    for (int k = 0; k < (engine == Engine.CP ? 2 : 15) * mix.size() * SCALE; k++) {
      Random random = RandomProblems.draw(7, k);
      Problem problem = RandomProblems.small(4, 3, random);
      Rules rules = mix.get(k % mix.size());
      Analyzer analyzer = Analyzer.of(problem).withRules(rules);
      Matching from = pick(problem, random);
      Matching to = pick(problem, random);
      assertEquals(
          length(analyzer.withEngine(Engine.DIRECT).shortestPath(from, to, 5)),
          length(analyzer.withEngine(engine).shortestPath(from, to, 5)),
          rules + " " + problem + " " + from + " to " + to);
    }
  }

  @Test
  void satDecidesEveryFarsightedQuestionOfAnyLength() {
    List<Rules> mix = RuleMix.farsighted();
    for (int k = 0; k < 30 * mix.size() * SCALE; k++) {
      Random random = RandomProblems.draw(8, k);
      Problem problem = RandomProblems.small(5, 3, random);
      Analyzer analyzer = Analyzer.of(problem).withRules(mix.get(k % mix.size()));
      Matching from = pick(problem, random);
      Matching to = pick(problem, random);
      assertEquals(
          length(analyzer.withEngine(Engine.DIRECT).shortestPath(from, to)),
          length(analyzer.withEngine(Engine.SAT).shortestPath(from, to)),
          k + " " + problem + " " + from + " to " + to);
    }
  }

  /** Several engines take φ from the direct search, so here the checker alone is the reference. */
  @ParameterizedTest
  @EnumSource
  void onStableSets(Engine engine) {
    List<Rules> mix = RuleMix.all();
    for (int k = 0; k < mix.size() * SCALE; k++) {
      Random random = RandomProblems.draw(9, k);
      Rules rules = mix.get(k % mix.size());
      Problem problem =
          RandomProblems.small(
              rules.horizon().orElse(1) > 1 ? 2 : 3, rules.horizon().isPresent() ? 2 : 3, random);
      BruteForce truth = new BruteForce(problem, rules);
      Analyzer analyzer = Analyzer.of(problem).withRules(rules).withEngine(engine);
      if (engine == Engine.AUTO) {
        analyzer = analyzer.withEngine(Engine.AUTO).withSetup(Setup.nothingSmall());
      }
      List<Matching> set = List.of(pick(problem, random));
      String where = k + " " + problem + " " + set;
      assertEquals(truth.stableSets(List.of()), sets(analyzer.stableSets(List.of())), where);
      assertEquals(truth.stableSets(set), sets(analyzer.stableSets(set)), where);
      assertEquals(
          truth.stableSets(set).contains(set) ? "Yes" : "No",
          verdict(analyzer.checkSet(set)),
          where);
      assertEquals(truth.ends(set.get(0)), analyzer.reach(set.get(0)).matchings(), where);
    }
  }

  private static Object sets(Answer<StableSets, NoStableSet> answer) {
    return answer instanceof Answer.Yes<StableSets, NoStableSet> yes
        ? yes.witness().sets()
        : answer instanceof Answer.No ? List.of() : answer;
  }
}
