package farsight.construction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.ImprovingPath;
import farsight.path.RuleMix;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LocalSearchTest {
  private static final Budget BUDGET = Budget.unlimited();

  @Test
  void findsNearlyEveryShortestPathThatTheDirectSearchDoes() {
    int exist = 0;
    int found = 0;
    for (int k = 0; k < 600 * Integer.getInteger("scale", 1); k++) {
      Random random = RandomProblems.draw(61, k);
      Problem problem = RandomProblems.small(5, 3, random);
      Rules rules =
          Rules.of(RuleSet.values()[k % 3])
              .withMyopic(problem, k % 2 == 0 ? List.of() : RuleMix.someStudents(problem, random));
      Matching from = RandomProblems.matching(problem, random);
      Matching to = StandardMechanism.TTC.apply(problem);
      MatchingSpace space = MatchingSpace.of(problem, 2_000);
      int length =
          new PathSearch(space, rules, BUDGET)
              .shortest(space.indexOf(from), space.indexOf(to), 6)
              .map(it -> it.size() - 1)
              .orElse(0);
      if (LocalSearch.suits(rules, length)) {
        exist++;
        Optional<ImprovingPath> path =
            new LocalSearch(problem, rules, from, to, length).run(50_000, BUDGET);
        path.ifPresent(
            it ->
                assertEquals(
                    List.of(from, to, length), List.of(it.start(), it.end(), it.length())));
        found += path.isPresent() ? 1 : 0;
      }
    }
    assertTrue(exist > 100 && 20 * found > 19 * exist, found + " of " + exist);
  }

  @Test
  void findsShortPathsAmongAHundredStudentsOfWhomHalfAreMyopic() {
    for (int k = 0; k < 4; k++) {
      Problem problem =
          RandomProblems.generate(
              100, RandomProblems.evenCapacities(100, 10), 10, 0, RandomProblems.draw(62, k));
      Rules rules = Rules.paper().withMyopic(problem, IntStream.range(0, 50).boxed().toList());
      LocalSearch search =
          new LocalSearch(
              problem,
              rules,
              StandardMechanism.DA.apply(problem),
              StandardMechanism.TTC.apply(problem),
              4);
      assertTrue(search.run(500_000, BUDGET).isPresent(), problem::toString);
    }
  }
}
