package farsight.cp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.direct.KernelSearch;
import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.direct.Phi;
import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.mechanism.StandardMechanism;
import farsight.path.PathChecker;
import farsight.path.RuleMix;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The constraint models against the direct search, under every mix of rules. */
class ModelsTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final List<Rules> MIX = RuleMix.all();

  @Test
  void theFirstLengthWithASolutionIsTheShortest() {
    for (int k = 0; k < 5 * MIX.size(); k++) {
      Random random = RandomProblems.draw(14, k);
      Problem problem = RandomProblems.small(4, 2, random);
      Rules rules = MIX.get(k % MIX.size());
      MatchingSpace space = MatchingSpace.of(problem, 1_000);
      Matching from = RandomProblems.matching(problem, random);
      Matching to =
          k % 5 < 3
              ? StandardMechanism.TTC.apply(problem)
              : RandomProblems.matching(problem, random);
      int shortest =
          new PathSearch(space, rules, BUDGET)
              .shortest(space.indexOf(from), space.indexOf(to), 4)
              .map(it -> it.size() - 1)
              .orElse(0);
      for (int length = 1; length <= (shortest == 0 ? 3 : shortest); length++) {
        Optional<List<Matching>> path =
            new PathModel(problem, rules, from, to, length, false).solve(BUDGET);
        assertEquals(length == shortest, path.isPresent(), rules + " " + problem);
        path.ifPresent(
            it ->
                assertEquals(
                    to, new PathChecker(problem, rules).check(it).ifValid().orElseThrow().end()));
        assertTrue(
            length >= shortest
                || new PathModel(problem, rules, from, to, length, true).solve(BUDGET).isPresent());
      }
    }
  }

  @Test
  void noPathBeginsWhereNobodyGainsUnlessTheEndIsOutOfSight() {
    Problem problem = Digits.example(1);
    List<Matching> ends = Digits.matchings(problem, "1123 1213");
    Function<Rules, Boolean> begins =
        rules ->
            new PathModel(problem, rules, ends.get(0), ends.get(1), 1, true)
                .solve(BUDGET)
                .isPresent();
    assertFalse(begins.apply(Rules.paper()));
    assertTrue(begins.apply(Rules.paper().withHorizon(2)));
  }

  @Test
  void theSolutionsOfTheKernelModelAreTheStableSets() {
    for (int k = 0; k < 2 * MIX.size(); k++) {
      Random random = RandomProblems.draw(15, k);
      Phi phi = Phi.of(RandomProblems.small(3, 2, random), MIX.get(k % MIX.size()), BUDGET);
      BitSet required = new BitSet();
      required.set(random.nextInt(phi.size()), random.nextBoolean());
      Set<BitSet> expected = new HashSet<>();
      new KernelSearch(phi, BUDGET).forEach(required, expected::add);
      Set<BitSet> found = new HashSet<>();
      KernelModel.forEach(phi, required, BUDGET, found::add);
      assertEquals(expected, found);
    }
  }

  @Test
  void aLimitIsNeverTakenForNoSolution() {
    Problem large =
        RandomProblems.generate(500, RandomProblems.evenCapacities(500, 25), 25, 0, new Random(1));
    Matching empty = Matching.empty(large);
    assertThrows(
        LimitReached.class, () -> new PathModel(large, Rules.paper(), empty, empty, 1, false));
    List<Matching> ends = Digits.matchings(Digits.example(1), "1213 1123");
    PathModel model =
        new PathModel(Digits.example(1), Rules.paper(), ends.get(0), ends.get(1), 3, false);
    assertThrows(LimitReached.class, () -> model.solve(BUDGET.until(() -> true)));
  }
}
