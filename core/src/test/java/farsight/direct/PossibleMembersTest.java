package farsight.direct;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.limit.Budget;
import farsight.limit.Setup;
import farsight.limit.Tuning;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PossibleMembersTest {
  private static final Budget BUDGET = Budget.unlimited();

  private static Set<BitSet> kernels(Digraph phi, BitSet allowed) {
    Set<BitSet> kernels = new HashSet<>();
    new KernelSearch(phi, BUDGET).findAmong(allowed, it -> !kernels.add(it));
    return kernels;
  }

  @Test
  void noStableSetIsLostEvenWhereTheBoundsAreLoose() {
    Budget narrow = BUDGET.with(Setup.usual().with(Tuning.BEAM_WIDTH, 1));
    int open = 0;
    int ruledOut = 0;
    for (int k = 0; k < 24 * Integer.getInteger("scale", 1); k++) {
      Problem problem = RandomProblems.small(3, 3, RandomProblems.draw(32, k));
      Rules rules = Rules.of(RuleSet.values()[k % 3]).withHorizon(2 + k / 3 % 2);
      PathSearch search = new PathSearch(MatchingSpace.of(problem, 100), rules, narrow);
      BitSet possible = PossibleMembers.of(search, BUDGET);
      open += search.all().stream().map(end -> search.bounds(end).open().cardinality()).sum();
      ruledOut += search.size() - possible.cardinality();
      assertEquals(
          kernels(Phi.of(problem, rules, BUDGET), search.all()),
          kernels(search, possible),
          problem + " " + rules);
    }
    assertTrue(open > 0 && ruledOut > 0, open + " open, " + ruledOut + " ruled out");
  }

  @Test
  void example1HasThirtyThreeStableSetsAtHorizonSix() {
    PathSearch search =
        new PathSearch(
            MatchingSpace.of(Digits.example(1), 115), Rules.paper().withHorizon(6), BUDGET);
    assertEquals(33, kernels(search, PossibleMembers.of(search, BUDGET)).size());
  }
}
