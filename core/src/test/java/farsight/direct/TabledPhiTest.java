package farsight.direct;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.RuleMix;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TabledPhiTest {
  private static final Budget BUDGET = Budget.unlimited();

  @Test
  void agreesWithThePlainSearchesUnderAllRules() {
    Random random = new Random(6);
    int largerSets = 0;
    for (Rules rules : RuleMix.all()) {
      for (int round = 0; round < 5; round++) {
        // The plain search is slow under a horizon.
        int students = round == 0 && rules.horizon().isEmpty() ? 4 : 3;
        int schools = round == 0 || rules.horizon().orElse(1) == 1 ? 3 : 2;
        Problem problem = RandomProblems.small(students, schools, random);
        Phi plain = Phi.of(problem, rules, BUDGET);
        TabledPhi tabled = tabled(problem, rules);
        PathSearch search = new PathSearch(plain.space(), rules, BUDGET);
        for (int end = 0; end < plain.size(); end++) {
          assertEquals(plain.starts(end), tabled.starts(end), problem + " " + rules);
          int length = 1 + random.nextInt(5);
          assertEquals(
              search.reaching(end, plain.space().all(), length).cardinality() == plain.size() - 1,
              tabled.allReach(end, length));
        }
        largerSets += compareKernels(plain, tabled);
      }
    }
    assertTrue(largerSets > 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void agreesOnThePapersExamplesWhoseRowsSpanTwoWords(int example) {
    Problem problem = Digits.example(example);
    for (Rules rules : RuleMix.farsighted()) {
      Phi plain = Phi.of(problem, rules, BUDGET);
      TabledPhi tabled = tabled(problem, rules);
      for (int end = 0; end < plain.size(); end++) {
        assertEquals(plain.starts(end), tabled.starts(end));
      }
      compareKernels(plain, tabled);
    }
    for (Rules rules : List.of(Rules.paper().withHorizon(2), Rules.paper().withHorizon(3))) {
      MatchingSpace space = MatchingSpace.of(problem, 115);
      for (StandardMechanism mechanism : List.of(StandardMechanism.TTC, StandardMechanism.DA)) {
        int end = space.indexOf(mechanism.apply(problem));
        assertEquals(
            new PathSearch(space, rules, BUDGET).reaching(end, space.all(), Integer.MAX_VALUE),
            tabled(problem, rules).starts(end));
      }
    }
  }

  /** Returns the number of stable sets with several members. */
  private static int compareKernels(Phi plain, TabledPhi tabled) {
    Set<BitSet> expected = new HashSet<>();
    new KernelSearch(plain, BUDGET).forEach(new BitSet(), expected::add);
    Set<BitSet> found = new HashSet<>();
    KernelSearch kernels = new KernelSearch(tabled, BUDGET);
    kernels.forEach(new BitSet(), found::add);
    assertEquals(expected, found);
    for (int a : plain.space().all().stream().toArray()) {
      assertEquals(
          expected.stream().anyMatch(kernel -> kernel.get(a)),
          kernels
              .find(plain.space().indicesOf(List.of(plain.space().matching(a))), it -> true)
              .isPresent());
    }
    return (int) expected.stream().filter(kernel -> kernel.cardinality() > 1).count();
  }

  /** The table is made for other preferences, as in a census. */
  private static TabledPhi tabled(Problem problem, Rules rules) {
    Problem blank = problem;
    for (int i = 0; i < problem.studentCount(); i++) {
      blank = blank.withPreferences(i);
    }
    return new TabledPhi(MoveTable.of(blank, rules, BUDGET).orElseThrow(), problem, BUDGET);
  }
}
