package farsight.conjecture;

import static farsight.mechanism.StandardMechanism.DA;
import static farsight.mechanism.StandardMechanism.IA;
import static farsight.mechanism.StandardMechanism.SD;
import static farsight.mechanism.StandardMechanism.TTC;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Engine;
import farsight.limit.Limit;
import farsight.mechanism.Mechanism;
import farsight.mechanism.StandardMechanism;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.BadInputException;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CensusTest {
  @Test
  void knownValues() {
    assertCounts(288, 36, Conjecture.that(Claim.singleton(DA)), Shape.of(3, 1, 1));
    assertCounts(46_656, 5_184, Conjecture.that(Claim.singleton(IA)), Shape.of(3, 1, 1, 1));
    assertCounts(9_216, 0, Conjecture.that(Claim.singleton(TTC)), Shape.of(4, 2, 1));
    Rules strict = Rules.of(RuleSet.STRICT);
    assertCounts(
        288, 12, Conjecture.that(Claim.singleton(TTC)).withRules(strict), Shape.of(3, 2, 1));
    assertCounts(46_656, 4_320, Conjecture.that(Claim.stable(TTC)), Shape.of(3, 1, 1, 1));
  }

  @ParameterizedTest
  @EnumSource(StandardMechanism.class)
  void theReductionChangesNoCount(StandardMechanism mechanism) {
    Mechanism named = mechanism::apply;
    for (Shape shape : List.of(Shape.of(3, 1, 1), Shape.of(3, 1, 2), Shape.of(2, 1, 2, 1))) {
      for (ClaimKind kind :
          List.of(
              ClaimKind.WITHIN, ClaimKind.STABLE, ClaimKind.EFFICIENT, ClaimKind.STRATEGY_PROOF)) {
        Census all = Conjecture.that(kind.claim(named, 2)).census(shape);
        assertTrue(all.basis().contains("every labelled problem"));
        assertCounts(
            all.problems(), all.failures(), Conjecture.that(kind.claim(mechanism, 2)), shape);
      }
    }
  }

  /** Partial lists are included, because false reports may be partial. */
  @Test
  void theMechanismsThatSaySoIgnoreNames() {
    Random random = new Random(4);
    for (int round = 0; round < 800; round++) {
      Problem problem = RandomProblems.small(7, 4, random);
      int[] students = RandomProblems.shuffled(0, problem.studentCount(), random);
      int[] schools = RandomProblems.shuffled(0, problem.schoolCount(), random);
      IntUnaryOperator place = s -> s == Matching.UNASSIGNED ? s : schools[s];
      int[][] preferences = new int[students.length][];
      for (int i = 0; i < students.length; i++) {
        preferences[students[i]] = Arrays.stream(problem.preferenceList(i)).map(place).toArray();
      }
      int[] capacities = new int[schools.length];
      int[][] priorities = new int[schools.length][students.length];
      for (int s = 0; s < schools.length; s++) {
        capacities[schools[s]] = problem.capacity(s);
        for (int i = 0; i < students.length; i++) {
          priorities[schools[s]][problem.priorityRank(s, i)] = students[i];
        }
      }
      Problem renamed = Problem.of(preferences, capacities, priorities);
      for (StandardMechanism mechanism : StandardMechanism.values()) {
        if (mechanism.ignoresNames()) {
          assertArrayEquals(
              Arrays.stream(mechanism.apply(problem).places()).map(place).toArray(),
              Arrays.stream(students).map(mechanism.apply(renamed)::place).toArray(),
              () -> mechanism + " on " + problem);
        }
      }
    }
  }

  @Test
  void theReductionWouldMiscountWhatDependsOnNames() {
    Claim firstIsContent = (problem, rules) -> SD.apply(problem).place(0) == problem.placeAt(0, 0);
    assertCounts(288, 0, Conjecture.that(firstIsContent), Shape.of(3, 1, 1));
    Mechanism boastful =
        new Mechanism() {
          @Override
          public Matching apply(Problem problem) {
            return SD.apply(problem);
          }

          @Override
          public boolean ignoresNames() {
            return true;
          }
        };
    assertNotEquals(
        Conjecture.that(Claim.stable(boastful)).census(Shape.of(3, 1, 1)).failures(),
        Conjecture.that(Claim.stable(SD)).census(Shape.of(3, 1, 1)).failures());
    Conjecture conditioned = Conjecture.that(Claim.stable(DA)).given(Claim.stable(SD));
    assertTrue(conditioned.census(Shape.of(2, 1)).basis().contains("every labelled problem"));
  }

  @Test
  void conditionsSplitTheProblems() {
    Conjecture singleton = Conjecture.that(Claim.singleton(DA));
    assertCounts(252, 0, singleton.given(Claim.efficient(DA)), Shape.of(3, 1, 1));
    assertCounts(36, 36, singleton.givenNot(Claim.efficient(DA)), Shape.of(3, 1, 1));
  }

  /** With one seat, the lower student envies the dictator if both apply and she outranks her. */
  @Test
  void partialListsAreCounted() {
    assertCounts(8, 1, Conjecture.that(Claim.stable(SD)).withPartialLists(), Shape.of(2, 1));
  }

  @ParameterizedTest
  @EnumSource(Engine.class)
  void everyEngineGivesTheSameCount(Engine engine) {
    assertCounts(
        288, 36, Conjecture.that(Claim.singleton(DA)).withEngine(engine), Shape.of(3, 1, 1));
    Conjecture within = Conjecture.that(Claim.within(DA, 2));
    Census expected = within.census(Shape.of(2, 1, 1));
    assertCounts(16, expected.failures(), within.withEngine(engine), Shape.of(2, 1, 1));
  }

  @Test
  void aShapeTooLargeToNumberIsALimit() {
    Census census = Conjecture.that(Claim.exists()).census(Shape.of(9, 3, 3, 3));
    assertFalse(census.complete());
    assertEquals(Limit.Kind.SIZE, census.stoppedBy().orElseThrow().kind());
    assertEquals(0, census.profiles());
  }

  @Test
  void aMechanismThatOverfillsASchoolIsRefused() {
    Problem roomy = Digits.problem("1 1", "2", "12");
    Conjecture conjecture = Conjecture.that(Claim.singleton(problem -> Matching.of(roomy, 0, 0)));
    assertThrows(BadInputException.class, () -> conjecture.census(Shape.of(2, 1)));
  }

  private static void assertCounts(long problems, long failures, Conjecture it, Shape shape) {
    Census census = it.census(shape);
    assertTrue(census.complete());
    assertEquals(List.of(problems, failures), List.of(census.problems(), census.failures()));
  }
}
