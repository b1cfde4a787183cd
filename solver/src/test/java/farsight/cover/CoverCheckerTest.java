package farsight.cover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.cnf.Cnf;
import farsight.direct.MatchingSpace;
import farsight.engine.Context;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.PathChecker;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.sat.SatSolver;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CoverCheckerTest {
  private static Rules rules(Problem problem, Random random) {
    Rules rules = Rules.of(RuleSet.values()[random.nextInt(3)]);
    rules = random.nextBoolean() ? rules : rules.withMaxCoalition(1 + random.nextInt(2));
    rules = random.nextBoolean() ? rules : rules.withHorizon(1 + random.nextInt(3));
    return random.nextInt(3) > 0
        ? rules
        : rules.withMyopic(problem, List.of(random.nextInt(problem.studentCount())));
  }

  private static List<Matching> all(Problem problem) {
    MatchingSpace space = MatchingSpace.of(problem, 10_000);
    return space.matchings(space.all());
  }

  /** Compares with the direct search, and says whether every start has a path. */
  private static boolean covers(Problem problem, Rules rules, List<Matching> set) {
    Context context = new Context(problem, rules, Budget.unlimited());
    Analyzer direct = Analyzer.within(context, Engine.DIRECT.strategy());
    Set<Matching> open = new HashSet<>(all(problem));
    for (Matching member : set) {
      open.remove(member);
      direct.reachTo(member, Integer.MAX_VALUE).matchings().forEach(open::remove);
    }
    Optional<Matching> left =
        new CoverChecker(
                problem,
                rules,
                set,
                start ->
                    set.stream()
                        .flatMap(
                            to -> Engine.AUTO.strategy().paths().find(context, start, to).stream())
                        .findFirst(),
                context.backend(),
                context.budget())
            .leftOver(List.of());
    assertTrue(
        left.map(open::contains).orElse(open.isEmpty()), problem + "; " + rules + "; " + set);
    return open.isEmpty();
  }

  @Test
  void aStartIsLeftOverExactlyIfOneHasNoPath() {
    int[] verdicts = new int[2];
    for (int k = 0; k < 120; k++) {
      Random random = RandomProblems.draw(41, k);
      Problem problem = RandomProblems.small(3 + k % 2, 3 - k % 2, random);
      Set<Matching> set = new TreeSet<>(List.of(StandardMechanism.values()[k % 5].apply(problem)));
      if (k % 3 == 1) {
        set.clear();
      }
      if (k % 3 < 2) {
        set.add(RandomProblems.matching(problem, random));
      }
      verdicts[covers(problem, rules(problem, random), List.copyOf(set)) ? 1 : 0]++;
    }
    assertTrue(verdicts[0] > 10 && verdicts[1] > 10, Arrays.toString(verdicts));
  }

  @Test
  void theHaltedStartsHoldOneWithoutAPathIfThereIsAny() {
    int[] verdicts = new int[2];
    for (int k = 0; k < 80; k++) {
      Random random = RandomProblems.draw(42, k);
      Problem problem =
          RandomProblems.generate(5, new int[] {2, 1 + k % 2, 1}, 2 + k / 2 % 2, 0.4, random);
      Rules rules =
          List.of(
                  Rules.paper(),
                  Rules.of(RuleSet.STRICT),
                  Rules.paper().withMaxCoalition(1),
                  Rules.paper().withMaxCoalition(2))
              .get(random.nextInt(4));
      Matching target =
          new Detours(problem, rules).efficientAbove(RandomProblems.matching(problem, random));
      verdicts[covers(problem, rules, List.of(target)) ? 1 : 0]++;
    }
    assertTrue(verdicts[0] > 10 && verdicts[1] > 10, Arrays.toString(verdicts));
  }

  @Test
  void theFormulaRulesOutExactlyTheMovesThatThePathCheckerAllows() {
    for (int k = 0; k < 250; k++) {
      Random random = RandomProblems.draw(43, k);
      Problem problem = RandomProblems.small(4, 3, random);
      Rules rules = rules(problem, random).withHorizon(2);
      if (rules.foresight().isMemoryless()) {
        continue;
      }
      List<Matching> suffix =
          Stream.generate(() -> RandomProblems.matching(problem, random)).limit(2).toList();
      Context context = new Context(problem, rules, Budget.unlimited());
      Cnf cnf = context.newCnf();
      MovesIntoPaths formula = new MovesIntoPaths(problem, rules, List.of(), cnf);
      formula.coverBy(suffix);
      SatSolver solver = context.solver(cnf);
      Set<Matching> left = new TreeSet<>();
      while (solver.solve()) {
        Matching start = formula.start().value(solver);
        left.add(start);
        formula.start().exclude(start);
      }
      PathChecker checker = new PathChecker(problem, rules);
      Set<Matching> refused = new TreeSet<>(all(problem));
      refused.removeIf(
          it -> it.equals(suffix.get(0)) || checker.allows(it, suffix.get(0), suffix.get(1)));
      assertEquals(refused, left, problem + "; " + rules + "; " + suffix);
    }
  }
}
