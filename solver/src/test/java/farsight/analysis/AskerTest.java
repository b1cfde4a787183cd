package farsight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.answer.Answer;
import farsight.answer.Solution;
import farsight.answer.Valuation;
import farsight.direct.MatchingSpace;
import farsight.formula.RandomFormulas;
import farsight.formula.RandomFormulas.Feature;
import farsight.limit.Setup;
import farsight.path.PathChecker;
import farsight.path.RuleMix;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The compilers against the evaluator, on seeded random formulas. */
class AskerTest {
  private static final int SCALE = Integer.getInteger("scale", 1);

  /** Engines may find different witnesses. */
  private static Object verdict(Answer<Solution, Optional<Valuation>> answer) {
    assertEquals(Optional.empty(), answer.stoppedBy());
    return answer
        .ifYes()
        .<Object>map(
            it ->
                it instanceof Solution.Best best
                    ? best.value()
                    : it instanceof Solution.Truth ? true : it)
        .orElse(false);
  }

  @ParameterizedTest
  @EnumSource(names = {"SAT", "CP", "AUTO"})
  void everyEngineAgreesWithTheEvaluator(Engine engine) {
    List<Rules> mix = RuleMix.farsighted();
    for (int k = 0; k < (engine == Engine.SAT ? 150 : 16) * SCALE; k++) {
      Random random = RandomProblems.draw(engine.ordinal(), k);
      Problem problem = RandomProblems.small(3, k % 4 == 0 ? 2 : 3, random);
      Rules rules = mix.get(k % mix.size());
      Set<Feature> features = Set.of(Feature.LISTING, k % 4 == 0 ? Feature.PATHS : Feature.NESTING);
      String formula = new RandomFormulas(random, features).question();
      Analyzer analyzer = Analyzer.of(problem).withRules(rules);
      assertEquals(
          verdict(analyzer.withEngine(Engine.DIRECT).asker().ask(formula)),
          verdict(analyzer.withEngine(engine).withSetup(Setup.nothingSmall()).asker().ask(formula)),
          rules + " " + problem + " " + formula);
    }
  }

  /** Random formulas seldom need these methods. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "min matching m: sum student i, school s where m(i) = s: priority(s, i) * rank(i, s) - 5",
        "count matching m: (sum student i, place x where m(i) != x: rank(i, x) - 2) > 4",
        "count matching m: stable(m) or efficient(m)",
        "count matching m: efficient(m) and reaches(empty, m)",
        "count matching m: efficient(m) and alone(m, 3)"
      })
  void autoAgreesWhenItTakesTheProblemForLarge(String formula) {
    for (int k = 0; k < 6 * SCALE; k++) {
      Problem problem = RandomProblems.small(4, 3, RandomProblems.draw(5, k));
      Analyzer analyzer = Analyzer.of(problem).withRules(Rules.of(RuleSet.values()[k % 3]));
      assertEquals(
          verdict(analyzer.withEngine(Engine.DIRECT).asker().ask(formula)),
          verdict(analyzer.withSetup(Setup.nothingSmall()).asker().ask(formula)),
          k + " " + problem);
    }
  }

  @Test
  void anOptimumThatIsCutShortLiesBetweenItsBounds() {
    Problem problem = RandomProblems.generate(12, new int[] {3, 3, 3, 3}, 4, 0.5, new Random(3));
    String formula = "max matching m where efficient(m): 50 - sum student i: rank(i, m(i))";
    Analyzer analyzer = Analyzer.of(problem);
    Solution.Best exact = (Solution.Best) analyzer.asker().ask(formula).ifYes().orElseThrow();
    assertTrue(exact.exact());
    int cut = 0;
    for (long steps = 1; steps < 5_000; steps *= 3) {
      Answer<Solution, Optional<Valuation>> answer = analyzer.withSteps(steps).asker().ask(formula);
      assertFalse(answer.ifNo().isPresent());
      if (answer.ifYes().orElse(null) instanceof Solution.Best best && !best.exact()) {
        assertTrue(answer.stoppedBy().isPresent());
        assertTrue(best.value() <= exact.value() && exact.value() <= best.bound().orElseThrow());
        cut++;
      }
    }
    assertTrue(cut > 0);
  }

  @Test
  void theLargestConsistentSetIsThatOfItsDefinition() {
    List<Rules> mix = RuleMix.farsighted();
    for (int k = 0; k < 2 * mix.size() * SCALE; k++) {
      Problem problem = RandomProblems.small(3, 2, RandomProblems.draw(4, k));
      Rules rules = mix.get(k % mix.size());
      Solution.Items found =
          (Solution.Items)
              Analyzer.of(problem)
                  .withRules(rules)
                  .asker()
                  .ask("list matching m: consistent(m)")
                  .ifYes()
                  .orElseThrow();
      assertEquals(
          Set.copyOf(consistent(problem, rules)),
          Set.copyOf(
              found.items().stream()
                  .map(it -> ((Valuation.Assignment) it.values().get("m")).matching())
                  .toList()),
          rules + " " + problem);
    }
  }

  /** Tries every move with every coalition. */
  private static List<Matching> consistent(Problem problem, Rules rules) {
    MatchingSpace space = MatchingSpace.of(problem, 100);
    List<Matching> all = space.matchings(space.all());
    List<Matching> members = new ArrayList<>(all);
    BruteForce truth = new BruteForce(problem, rules);
    PathChecker checker = new PathChecker(problem, rules);
    List<List<Integer>> coalitions =
        IntStream.range(1, 1 << problem.studentCount())
            .mapToObj(
                bits -> IntStream.range(0, 3).filter(i -> (bits >> i & 1) == 1).boxed().toList())
            .filter(it -> it.size() <= rules.maxCoalition().orElse(3))
            .toList();
    for (int before = -1; before != members.size(); ) {
      before = members.size();
      for (Matching d : all) {
        List<Matching> ends =
            Stream.concat(Stream.of(d), truth.ends(d).stream()).filter(members::contains).toList();
        members.removeIf(
            a ->
                !a.equals(d)
                    && checker.consenting(a, d).stream()
                        .flatMap(actors -> coalitions.stream().filter(it -> it.containsAll(actors)))
                        .anyMatch(
                            it -> ends.stream().allMatch(e -> prefers(problem, rules, it, e, a))));
      }
    }
    return members;
  }

  private static boolean prefers(
      Problem problem, Rules rules, List<Integer> coalition, Matching e, Matching a) {
    Predicate<Integer> gains = i -> problem.prefers(i, e.place(i), a.place(i));
    return rules.ruleSet() == RuleSet.STRICT
        ? coalition.stream().allMatch(gains)
        : coalition.stream().anyMatch(gains)
            && coalition.stream().noneMatch(i -> problem.prefers(i, a.place(i), e.place(i)));
  }
}
