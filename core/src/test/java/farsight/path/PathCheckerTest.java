package farsight.path;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.problem.BadInputException;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PathCheckerTest {
  private static final Problem ONE = Digits.example(1);
  private static final Rules LITERAL = Rules.of(RuleSet.LITERAL);
  private static final Rules STRICT = Rules.of(RuleSet.STRICT);

  private static PathChecker.Verdict check(Problem problem, Rules rules, String path) {
    return new PathChecker(problem, rules).check(Digits.matchings(problem, path));
  }

  private static void assertRefused(int move, String reason, PathChecker.Verdict verdict) {
    assertEquals(new PathChecker.Invalid(move, reason), verdict);
  }

  private static List<Move> moves(Problem problem, Rules rules, String path) {
    return check(problem, rules, path).ifValid().orElseThrow().moves();
  }

  @ParameterizedTest
  @EnumSource(RuleSet.class)
  void acceptsTheWorkedPathsOfExamplesOneToThree(RuleSet ruleSet) {
    assertEquals(4, moves(ONE, Rules.of(ruleSet), "1231 121- 1--- 112- 1123").size());
    assertEquals(2, moves(Digits.example(2), Rules.of(ruleSet), "211 -12 112").size());
    assertEquals(2, moves(Digits.example(3), Rules.of(ruleSet), "2113 -123 1123").size());
  }

  @Test
  void aStudentWhoEndsWhereSheBeganActsUnlessGainsMustBeStrict() {
    String path = "1213 2-13 1--- 1321";
    assertEquals(
        new Move(List.of(0, 2), List.of(1), List.of(new Move.Displacement(1, 1, 0))),
        moves(ONE, Rules.paper(), path).get(0));
    assertRefused(
        1, "i1 does not gain strictly: she looks ahead to s1 again", check(ONE, STRICT, path));
  }

  @Test
  void onlyLiteralRulesLetASchoolDropAStudent() {
    assertRefused(
        1,
        "i2 does not consent: she prefers s1 to being unassigned, which she looks ahead to",
        check(ONE, Rules.paper(), "1123 1-23 1-21"));
    assertEquals(
        new Move(List.of(3), List.of(0), List.of()), moves(ONE, LITERAL, "1123 1-23 1-21").get(0));
  }

  @Test
  void aSwapOfFullSchoolsNeedsPriorityOnBothSides() {
    assertEquals(
        2,
        moves(Digits.problem("21 12", "11", "21 12"), STRICT, "12 21")
            .get(0)
            .displacements()
            .size());
    assertRefused(
        1,
        "s2 overflows, and i2 leaves it with no entrant of her own who outranks her",
        check(Digits.problem("21 12", "11", "21 21"), STRICT, "12 21"));
  }

  @Test
  void eachLeaverNeedsAnEntrantOfHerOwn() {
    Problem problem = Digits.problem("1 1 1 1", "2", "3124");
    assertInstanceOf(PathChecker.Valid.class, check(problem, Rules.paper(), "11-- -11-"));
    assertInstanceOf(PathChecker.Invalid.class, check(problem, Rules.paper(), "11-- --1-"));
    assertInstanceOf(PathChecker.Invalid.class, check(problem, Rules.paper(), "11-- --11"));
  }

  @Test
  void theStrictGainerCountsTowardsTheCoalitionLimit() {
    String path = "1213 2-13 1-13 1--- 1321";
    assertRefused(
        1,
        "its coalition has 2 students, and the limit is 1",
        check(ONE, Rules.paper().withMaxCoalition(1), path));
    assertEquals(4, moves(ONE, Rules.paper().withMaxCoalition(3), path).size());
  }

  @Test
  void aHorizonMovesTheReferenceMatching() {
    String path = "1231 121- 1--- 112- 1123";
    assertEquals(4, moves(ONE, Rules.paper().withHorizon(3), path).size());
    assertInstanceOf(PathChecker.Invalid.class, check(ONE, Rules.paper().withHorizon(2), path));
  }

  @Test
  void refusesRepeatsEmptyPathsAndMovesWithoutGain() {
    assertRefused(
        2, "it leads back to the matching of step 0", check(ONE, LITERAL, "---- 1--- ---- 1123"));
    assertRefused(
        3,
        "it leads back to the matching of step 1",
        check(ONE, LITERAL, "---- 1--- 11-- 1--- 1123"));
    assertRefused(1, "a path needs at least one move", check(ONE, LITERAL, "1123"));
    assertRefused(1, "nobody gains", check(ONE, LITERAL, "1123 112-"));
  }

  @Test
  void leaversAndEntrantsArePairedInPriorityOrder() {
    Problem problem = Digits.problem("1 1 1 1", "2", "4231");
    assertEquals(
        List.of(new Move.Displacement(1, 0, 3), new Move.Displacement(0, 0, 2)),
        moves(problem, STRICT, "11-- --11").get(0).displacements());
  }

  @Test
  void anEntrantMustConsent() {
    assertRefused(
        1,
        "i1 does not consent: she prefers being unassigned to s1, which she looks ahead to",
        check(Digits.problem("- 1", "2", "12"), LITERAL, "-- 11"));
  }

  @Test
  void judgesASingleMove() {
    PathChecker checker = new PathChecker(ONE, Rules.paper());
    List<Matching> three = Digits.matchings(ONE, "1213 2-13 1321");
    assertTrue(checker.allows(three.get(0), three.get(1), three.get(2)));
    assertFalse(checker.allows(three.get(0), three.get(2), three.get(2)));
    assertFalse(checker.allows(three.get(0), three.get(0), three.get(2)));
  }

  @Test
  void refusesAMatchingOfAnotherProblem() {
    List<Matching> foreign = Digits.matchings(Digits.problem("1 1 1 1", "4", "1"), "---- 1111");
    assertThrows(BadInputException.class, () -> new PathChecker(ONE, LITERAL).check(foreign));
  }

  @Test
  void checksNamedCoalitions() {
    PathChecker checker = new PathChecker(ONE, Rules.paper());
    List<Matching> path = Digits.matchings(ONE, "1213 2-13 1--- 1321");
    List<Integer> second = List.of(0, 2, 3);
    List<Integer> third = List.of(1, 2, 3);
    assertInstanceOf(
        PathChecker.Valid.class, checker.check(path, List.of(List.of(0, 3), second, third)));
    assertRefused(
        1,
        "no member of the coalition gains",
        checker.check(path, List.of(List.of(0), second, third)));
    assertRefused(
        1,
        "i1 must consent, but is not in the coalition",
        checker.check(path, List.of(List.of(2), second, third)));
    assertInstanceOf(
        PathChecker.Invalid.class, checker.check(path, List.of(List.of(0, 1, 2), second, third)));
    assertThrows(BadInputException.class, () -> checker.check(path, List.of(second)));
  }
}
