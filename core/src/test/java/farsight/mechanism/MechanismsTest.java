package farsight.mechanism;

import static farsight.mechanism.StandardMechanism.CT;
import static farsight.mechanism.StandardMechanism.DA;
import static farsight.mechanism.StandardMechanism.DA_SCHOOL;
import static farsight.mechanism.StandardMechanism.EADAM;
import static farsight.mechanism.StandardMechanism.ETTC;
import static farsight.mechanism.StandardMechanism.ETTC_IMMEDIATE;
import static farsight.mechanism.StandardMechanism.FCT;
import static farsight.mechanism.StandardMechanism.IA;
import static farsight.mechanism.StandardMechanism.SD;
import static farsight.mechanism.StandardMechanism.TTC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.direct.MatchingSpace;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.property.Efficiency;
import farsight.property.Stability;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MechanismsTest {
  @ParameterizedTest
  @CsvSource({
    "1, ttc, 1123",
    "1, da, 1213",
    "1, boston, 1321",
    "1, fct, 1123",
    "1, ct, 1123",
    "1, ettc, 1123",
    "2, ttc, 211",
    "2, ettc, 211",
    "2, fct, 112",
    "2, ct, 112",
    "2, da, 112",
    "3, ttc, 2113",
    "3, fct, 2113",
    "3, ettc, 2113",
    "3, ct, 1123",
    "3, da, 1123",
    "4, ttc, 1321",
    "4, fct, 1321",
    "4, ct, 1321",
    "4, ettc, 1312",
    "4, da, 1123"
  })
  void givesThePapersOutcomes(int example, String name, String outcome) {
    assertEquals(
        outcome,
        Digits.of(StandardMechanism.named(name).orElseThrow().apply(Digits.example(example))));
  }

  @Test
  void ettcCanBeManipulated() {
    Problem problem = Digits.problem("132 312 123 123 231 321", "113", "254163 253614 346125");
    for (StandardMechanism mechanism : List.of(ETTC, ETTC_IMMEDIATE)) {
      assertEquals(2, mechanism.apply(problem).place(2));
      assertEquals(1, mechanism.apply(problem.withPreferences(2, 1, 0, 2)).place(2));
    }
  }

  private static boolean noneWorse(Problem problem, Matching better, Matching other) {
    return IntStream.range(0, problem.studentCount())
        .noneMatch(i -> problem.prefers(i, other.place(i), better.place(i)));
  }

  @Test
  void outcomesHaveTheirKnownPropertiesAmongAllMatchings() {
    for (int k = 0; k < 400; k++) {
      Problem problem = RandomProblems.small(5, 3, RandomProblems.draw(1, k));
      MatchingSpace space = MatchingSpace.of(problem, 5_000);
      List<Matching> all = space.matchings(space.all());
      for (StandardMechanism mechanism :
          List.of(TTC, FCT, CT, ETTC, ETTC_IMMEDIATE, IA, SD, EADAM)) {
        Matching outcome = mechanism.apply(problem);
        assertEquals(
            List.of(outcome),
            all.stream().filter(it -> noneWorse(problem, it, outcome)).toList(),
            mechanism + " " + problem);
      }
      Matching best = DA.apply(problem);
      Matching worst = DA_SCHOOL.apply(problem);
      List<Matching> stable = all.stream().filter(it -> Stability.holds(problem, it)).toList();
      assertTrue(stable.containsAll(List.of(best, worst)));
      assertTrue(
          stable.stream()
              .allMatch(it -> noneWorse(problem, best, it) && noneWorse(problem, it, worst)));
      assertTrue(noneWorse(problem, EADAM.apply(problem), best));
    }
  }

  @Test
  void efficiencyAgreesWithTheDefinition() {
    for (int k = 0; k < 100; k++) {
      Problem problem = RandomProblems.small(4, 4, RandomProblems.draw(2, k));
      MatchingSpace space = MatchingSpace.of(problem, 5_000);
      List<Matching> all = space.matchings(space.all());
      for (Matching matching : all) {
        List<Matching> better =
            all.stream()
                .filter(it -> !it.equals(matching) && noneWorse(problem, it, matching))
                .toList();
        Optional<Matching> improvement = Efficiency.improvement(problem, matching);
        assertEquals(better.isEmpty(), improvement.isEmpty());
        improvement.ifPresent(it -> assertTrue(better.contains(it)));
      }
    }
  }

  @Test
  void namesTheBlockingPair() {
    Problem problem = Digits.example(1);
    assertEquals(
        List.of(new Stability.BlockingPair(3, 0, OptionalInt.of(1))),
        Stability.blockingPairs(problem, TTC.apply(problem)));
  }

  @Test
  void aLongChainNeedsNoDeepStack() {
    int size = 20_000;
    int[][] preferences = new int[size][];
    int[][] priorities = new int[size][];
    Arrays.setAll(preferences, i -> new int[] {(i + 1) % size});
    Arrays.setAll(priorities, s -> new int[] {s});
    Problem problem =
        Problem.of(preferences, RandomProblems.evenCapacities(size, size), priorities);
    for (StandardMechanism mechanism : StandardMechanism.values()) {
      assertEquals(0, mechanism.apply(problem).place(size - 1));
    }
  }
}
