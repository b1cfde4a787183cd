package farsight.direct;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.limit.Budget;
import farsight.limit.Setup;
import farsight.limit.Tuning;
import farsight.path.PathChecker;
import farsight.path.RuleMix;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The direct searches against plain searches that use only the checker. */
class DirectSearchTest {
  private static final Budget BUDGET = Budget.unlimited();

  /** The shortest length from each matching, by trying every path backwards from the end. */
  private static void extend(
      PathChecker checker,
      Rules rules,
      List<Matching> all,
      List<Matching> path,
      int longest,
      Map<Matching, Integer> lengths) {
    Matching reference = path.get(rules.reference(0, path.size()) - 1);
    for (Matching earlier : all) {
      if (!path.contains(earlier) && checker.allows(earlier, path.get(0), reference)) {
        lengths.merge(earlier, path.size(), Math::min);
        if (path.size() < longest) {
          path.add(0, earlier);
          extend(checker, rules, all, path, longest, lengths);
          path.remove(0);
        }
      }
    }
  }

  @Test
  void shortestLengthsAreThoseOfBruteForce() {
    List<Rules> mix = RuleMix.all();
    for (int k = 0; k < 8 * mix.size(); k++) {
      Random random = RandomProblems.draw(3, k);
      Problem problem = RandomProblems.small(3, 2, random);
      Rules rules = mix.get(k % mix.size());
      MatchingSpace space = MatchingSpace.of(problem, 100);
      List<Matching> all = space.matchings(space.all());
      int to = random.nextInt(space.size());
      int longest = space.size() <= 9 ? Integer.MAX_VALUE : 4;
      PathChecker checker = new PathChecker(problem, rules);
      Map<Matching, Integer> lengths = new HashMap<>();
      extend(checker, rules, all, new ArrayList<>(List.of(all.get(to))), longest, lengths);
      PathSearch search = new PathSearch(space, rules, BUDGET);
      for (int from = 0; from < all.size(); from++) {
        assertEquals(
            Optional.ofNullable(lengths.get(all.get(from))),
            search
                .shortest(from, to, longest)
                .map(it -> checker.check(it).ifValid().orElseThrow().length()),
            rules + " " + problem);
      }
      assertEquals(space.indicesOf(lengths.keySet()), search.reaching(to, space.all(), longest));
    }
  }

  @Test
  void allTargetsAtOnceAgreeWithOneAtATime() {
    List<Rules> mix = RuleMix.farsighted();
    for (int k = 0; k < 8 * mix.size(); k++) {
      Problem problem = RandomProblems.small(4, 3, RandomProblems.draw(4, k));
      Rules rules = mix.get(k % mix.size());
      Phi phi = Phi.of(problem, rules, BUDGET);
      PathSearch search = new PathSearch(phi.space(), rules, BUDGET);
      for (int to = 0; to < phi.size(); to++) {
        assertEquals(search.reaching(to, phi.space().all(), Integer.MAX_VALUE), phi.starts(to));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"PAPER, 7, 17, 3", "LITERAL, 34, 68, 5", "STRICT, 7, 2, 1"})
  void exampleOneHasItsKnownSizes(RuleSet ruleSet, int fromTtc, int fromDa, int stableSets) {
    Problem problem = Digits.example(1);
    Phi phi = Phi.of(problem, Rules.of(ruleSet), BUDGET);
    assertEquals(115, phi.size());
    assertEquals(
        fromTtc, phi.ends(phi.space().indexOf(Digits.matching(problem, "1123"))).cardinality());
    assertEquals(
        fromDa, phi.ends(phi.space().indexOf(Digits.matching(problem, "1213"))).cardinality());
    List<BitSet> kernels = new ArrayList<>();
    new KernelSearch(phi, BUDGET).forEach(new BitSet(), kernels::add);
    assertEquals(stableSets, kernels.size());
  }

  @Test
  void oneTableServesEveryProfileOfPreferences() {
    Problem problem = Digits.example(1);
    Problem blank = problem;
    for (int i = 0; i < problem.studentCount(); i++) {
      blank = blank.withPreferences(i);
    }
    SchoolTable table = new SchoolTable(MatchingSpace.of(blank, 115));
    for (Rules rules : RuleMix.farsighted()) {
      Phi plain = Phi.of(problem, rules, BUDGET);
      PathSearch shared = new PathSearch(table, problem, rules, end -> table.space().all(), BUDGET);
      IntStream.range(0, plain.size())
          .forEach(end -> assertEquals(plain.starts(end), shared.starts(end)));
    }
  }

  /** With a beam of one window, the relaxation and the exact search have much left to decide. */
  @Test
  void theBeamAndTheRelaxationBracketTheExactSearch() {
    List<Rules> mix = RuleMix.all().stream().filter(it -> !it.foresight().isMemoryless()).toList();
    int missed = 0;
    for (int k = 0; k < 4 * mix.size() * Integer.getInteger("scale", 1); k++) {
      Random random = RandomProblems.draw(40, k);
      Problem problem = RandomProblems.small(3, 3, random);
      Rules rules = mix.get(k % mix.size());
      MatchingSpace space = MatchingSpace.of(problem, 100);
      Predecessors moves = new Predecessors(new SchoolTable(space), problem, rules);
      int end = random.nextInt(space.size());
      int longest = k % 2 == 0 ? Integer.MAX_VALUE : 2 + random.nextInt(4);
      BitSet others = space.all();
      others.clear(end);
      int horizon = rules.longestSight();
      Set<Integer> found =
          new WindowBeam(moves, horizon, 1, BUDGET).run(end, others, others, longest).keySet();
      BitSet possible = new WindowRelaxation(moves, horizon, BUDGET).run(end, others, longest);
      BitSet decided =
          new PathSearch(space, rules, BUDGET.with(Setup.usual().with(Tuning.BEAM_WIDTH, 1)))
              .reaching(end, others, longest);
      for (int from : others.stream().toArray()) {
        boolean exists =
            new WindowSearch(moves, horizon, Tuning.MOST_WINDOWS.usual(), BUDGET)
                .shortest(from, end, others, longest)
                .isPresent();
        assertTrue(exists ? possible.get(from) : !found.contains(from), rules + " " + problem);
        assertEquals(exists, decided.get(from), rules + " " + problem);
        missed += exists && !found.contains(from) ? 1 : 0;
      }
    }
    assertTrue(missed > 0, "the beam found everything");
  }
}
