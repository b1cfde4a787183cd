package farsight.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.answer.Answer;
import farsight.answer.BestPath;
import farsight.answer.FoundPath;
import farsight.ask.Interpreter;
import farsight.direct.MatchingSpace;
import farsight.evaluator.Bindings;
import farsight.evaluator.Evaluator;
import farsight.formula.RandomFormulas;
import farsight.formula.Script;
import farsight.formula.Sort;
import farsight.formula.Term;
import farsight.limit.Setup;
import farsight.limit.Tuning;
import farsight.mechanism.StandardMechanism;
import farsight.path.NoPath;
import farsight.path.PathChecker;
import farsight.path.RuleMix;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every engine against a list of all the paths, which only the path checker has made. */
class ConditionedPathsTest {
  private static final int SCALE = Integer.getInteger("scale", 1);

  /** The paths with this ending that have at most so many moves. Any ending of a path is one. */
  private static Stream<List<Matching>> paths(
      PathChecker checker, List<Matching> all, List<Matching> ending, int longest) {
    return all.stream()
        .filter(it -> ending.size() <= longest && !ending.contains(it))
        .map(it -> Stream.concat(Stream.of(it), ending.stream()).toList())
        .filter(it -> checker.check(it) instanceof PathChecker.Valid)
        .flatMap(it -> Stream.concat(Stream.of(it), paths(checker, all, it, longest)));
  }

  @ParameterizedTest
  @EnumSource
  void findsTheShortestAndTheLeast(Engine engine) {
    List<Rules> mix = RuleMix.all();
    int found = 0;
    for (int k = 0; k < mix.size() * SCALE; k++) {
      Random random = RandomProblems.draw(engine.ordinal(), k);
      boolean anyLength = k % 5 == 0 && engine != Engine.CP;
      Problem problem = RandomProblems.small(anyLength ? 2 : 3, 2, random);
      Rules rules =
          mix.get(k % mix.size())
              .withMyopic(
                  problem,
                  random.nextInt(3) == 0 ? RuleMix.someStudents(problem, random) : List.of());
      Matching from = RandomProblems.matching(problem, random);
      Matching to = StandardMechanism.TTC.apply(problem);
      int longest = anyLength ? Integer.MAX_VALUE : 3;
      RandomFormulas formulas = new RandomFormulas(random, Set.of());
      String where = formulas.condition();
      String objective = formulas.objective();
      String what = String.join(" | ", rules + " " + problem + " " + from, where, objective);

      Analyzer analyzer = Analyzer.of(problem).withRules(rules).withEngine(engine);
      // Half of the questions go at once to the methods for long paths.
      Setup hasty = Setup.usual().with(Tuning.USUAL_LENGTH, 0).with(Tuning.LISTED_PATH_STEPS, 10);
      Asker asker = analyzer.withSetup(random.nextBoolean() ? hasty : Setup.usual()).asker();
      Evaluator evaluator =
          new Interpreter(
                  analyzer.context(),
                  Engine.DIRECT.strategy(),
                  Map.of("start", it -> from, "end", it -> to))
              .evaluator();
      Term condition = asker.aboutPath(new Script("where", where), Sort.TRUTH);
      Term cost = asker.aboutPath(new Script("objective", objective), Sort.NUMBER);
      MatchingSpace space = MatchingSpace.of(problem, 100);
      List<List<Matching>> paths =
          paths(new PathChecker(problem, rules), space.matchings(space.all()), List.of(to), longest)
              .filter(it -> it.get(0).equals(from))
              .filter(it -> evaluator.holds(condition, Bindings.on(it)))
              .toList();
      found += paths.isEmpty() ? 0 : 1;

      Answer<FoundPath, NoPath> shortest = asker.shortestPath(from, to, longest, where);
      assertEquals(Optional.empty(), shortest.stoppedBy(), what);
      assertEquals(
          paths.stream().map(it -> it.size() - 1).min(Integer::compare),
          shortest.ifYes().filter(FoundPath::shortest).map(it -> it.path().length()),
          what);
      Answer<BestPath, NoPath> least = asker.minimize(from, to, 3, where, objective);
      assertEquals(Optional.empty(), least.stoppedBy(), what);
      assertEquals(
          paths.stream()
              .filter(it -> it.size() <= 4)
              .map(it -> evaluator.number(cost, Bindings.on(it)))
              .min(Long::compare),
          least.ifYes().filter(BestPath::exact).map(BestPath::value),
          what);
    }
    assertTrue(found >= 4, "only " + found + " had a path");
  }
}
