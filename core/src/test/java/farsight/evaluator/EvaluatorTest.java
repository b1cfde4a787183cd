package farsight.evaluator;

import static org.junit.jupiter.api.Assertions.assertEquals;

import farsight.direct.MatchingSpace;
import farsight.direct.SchoolTable;
import farsight.formula.Formula;
import farsight.formula.Script;
import farsight.formula.Vocabulary;
import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.mechanism.Mechanism;
import farsight.path.PathChecker;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.property.Stability;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The meaning of the forms and of the words. */
class EvaluatorTest {
  private static final Problem EXAMPLE = Digits.example(1);

  private static Object value(String text, Structure structure, Supplier<Facts> facts) {
    Vocabulary vocabulary = Vocabulary.of(structure.problem()).withMatching("a").withMatching("b");
    MatchingSpace space = MatchingSpace.of(structure.problem(), 1_000);
    return new Evaluator(structure, facts, Finder.listing(() -> space))
        .value(Formula.question(new Script("the formula", text), vocabulary).term(), Bindings.NONE);
  }

  private static Object value(
      String text, Problem problem, Rules rules, Map<String, Mechanism> named) {
    Budget budget = Budget.unlimited();
    Facts facts =
        new ListedFacts(new SchoolTable(MatchingSpace.of(problem, 1_000)), problem, rules, budget);
    return value(text, new Structure(problem, rules, budget, named), () -> facts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1 + 2 * 3 - 4 - -1                                       | 4
          false implies false implies false                        | true
          false implies true iff false                             | false
          true or true and false                                   | true
          not 1 = 2 and false                                      | false
          2 * sum student i: 1 + 1                                 | 16
          not exists student i: false or true                      | false
          count student i, j: true                                 | 16
          count place x: true                                      | 4
          count student i where da(i) = s1: i != i1                | 1
          count student i1: i1 = "i1"                              | 1
          count matching m: true                                   | 115
          sum set V: size(V)                                       | 3
          count set V, m in V: m = ttc                             | 1
          rank(i3, s1) * 10 + rank(i3, none)                       | 24
          priority(s1, i4)                                         | 3
          def f(number k) = k * k; f(f(3))                         | 81
          def stable(matching m) = true; stable(empty)             | true
          reaches(da, ttc, 2) and not reaches(da, ttc, 1)          | true
          reaches(da, da) or reaches(da, ttc, 0)                   | false
          count matching m: reaches(da, m)                         | 17
          count matching m: consistent(m)                          | 12
          forall matching m: alone(m) iff forall matching n: n = m or reaches(n, m) | true
          forall matching m: in_stable_set(m) iff exists set V: m in V              | true
          forall matching m: efficient(m) iff not exists matching n: dominates(n, m) | true
          """)
  void onExampleOne(String text, String expected) {
    assertEquals(expected, value(text, EXAMPLE, Rules.paper(), Map.of()).toString());
  }

  @Test
  void aNameOfBothSidesTakesTheSortOfItsPosition() {
    Problem problem =
        EXAMPLE.withNames(List.of("A", "B", "3", "da"), List.of("B", "A", "Oak Hill"));
    assertEquals(
        true,
        value(
            "da(A) = B and da(B) = A and da(da) = \"Oak Hill\" and outranks(B, A, \"3\")",
            problem,
            Rules.paper(),
            Map.of()));
  }

  /** Here every fact about paths is beyond a limit, and so is a number that overflows. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          alone(da) or true                                        | true
          alone(da) and stable(ttc)                                | false
          alone(da) or not alone(da)                               | undecided
          not alone(da)                                            | undecided
          exists set V: false                                      | false
          exists set V: true                                       | undecided
          exists student i: alone(da) or i = i4                    | true
          (count student i: i = i1 or alone(da)) >= 1              | true
          (count student i: i = i1 or alone(da)) >= 2              | undecided
          (count student i: i = i1 or alone(da)) = 5               | false
          (sum student i where alone(da): -2) < -8                 | false
          (sum student i where alone(da): -2) < -7                 | undecided
          (count set V: true) < 1000000                            | undecided
          9223372036854775807 + 1 > 0                              | undecided
          4294967296 * 4294967296 = 0                              | undecided
          """)
  void anUndecidedPartCountsOnlyIfTheRestLeavesItOpen(String text, String expected) {
    Object value =
        value(
            text,
            new Structure(EXAMPLE, Rules.paper(), Budget.unlimited(), Map.of()),
            () -> {
              throw LimitReached.size("too large");
            });
    assertEquals(expected, value instanceof Undecided ? "undecided" : value.toString());
  }

  @Test
  void thePreludeAgreesWithTheCheckers() {
    for (int k = 0; k < 100; k++) {
      Random random = RandomProblems.draw(2, k);
      Problem problem = RandomProblems.small(4, 3, random);
      Rules rules = Rules.of(RuleSet.values()[k % 3]);
      Matching a = RandomProblems.matching(problem, random);
      Matching b = RandomProblems.matching(problem, random);
      Map<String, Mechanism> named = Map.of("a", it -> a, "b", it -> b);
      String where = problem + " " + a + " to " + b;
      assertEquals(
          Stability.blockingPairs(problem, a).isEmpty(),
          value("stable(a)", problem, rules, named),
          where);
      new PathChecker(problem, rules)
          .consenting(a, b)
          .ifPresent(
              it ->
                  assertEquals(
                      (long) it.size(),
                      value("count student i: acts(i, a, b)", problem, rules, named),
                      where));
    }
  }
}
