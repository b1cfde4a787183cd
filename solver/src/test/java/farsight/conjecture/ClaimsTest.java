package farsight.conjecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.answer.NoStableSet;
import farsight.answer.StableSets;
import farsight.direct.MatchingSpace;
import farsight.limit.Budget;
import farsight.mechanism.Mechanism;
import farsight.mechanism.StandardMechanism;
import farsight.path.RuleMix;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.sweep.Status;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ClaimsTest {
  private static final Budget BUDGET = Budget.unlimited();

  /** The tables, the ordinary engines, and each claim restated on the analyzer's answers. */
  @Test
  void threeStatementsOfEachClaimAgree() {
    Random random = new Random(17);
    Set<String> seen = new HashSet<>();
    for (Rules rules : RuleMix.all()) {
      for (int round = 0; round < 4; round++) {
        Problem problem =
            RandomProblems.small(3, round < 2 && rules.horizon().orElse(1) == 1 ? 3 : 2, random);
        Matching arbitrary = RandomProblems.matching(problem, random);
        Mechanism mechanism =
            round % 3 == 0 ? it -> arbitrary : StandardMechanism.values()[random.nextInt(10)];
        Matching outcome = mechanism.apply(problem);
        Analyzer analyzer = Analyzer.of(problem).withRules(rules).withEngine(Engine.DIRECT);
        List<List<Matching>> sets =
            analyzer.stableSets(List.of()) instanceof Answer.Yes<StableSets, NoStableSet> yes
                ? yes.witness().sets()
                : List.of();
        MatchingSpace space = MatchingSpace.of(problem, 100);
        int length = 1 + random.nextInt(4);
        Map<ClaimKind, Boolean> expected =
            Map.of(
                ClaimKind.SINGLETON, sets.contains(List.of(outcome)),
                ClaimKind.IN_STABLE_SET, sets.stream().anyMatch(it -> it.contains(outcome)),
                ClaimKind.UNIQUE, sets.equals(List.of(List.of(outcome))),
                ClaimKind.EXISTS, !sets.isEmpty(),
                ClaimKind.ALL_SINGLETONS, sets.stream().allMatch(it -> it.size() == 1),
                ClaimKind.WITHIN,
                    space.matchings(space.all()).stream()
                        .filter(it -> !it.equals(outcome))
                        .allMatch(it -> analyzer.path(it, outcome, length) instanceof Answer.Yes));
        expected.forEach(
            (kind, holds) -> {
              Claim claim = kind.claim(mechanism, length);
              Terms terms = Terms.of(claim).withRules(rules);
              String story = claim + " on " + problem + " under " + rules;
              assertEquals(holds, claim.holds(problem, rules), story);
              assertEquals(
                  holds ? Status.HOLDS : Status.FAILS,
                  ClaimEvaluator.sharingPriorities(problem, terms, BUDGET).verdict(problem),
                  story);
              seen.add(kind + " " + holds);
            });
      }
    }
    assertTrue(seen.size() >= 11, "nearly every claim should both hold and fail: " + seen);
  }

  /** Seven of its 1,129 matchings need four moves, among millions of shorter sequences. */
  @Test
  void aProblemThatOutgrowsTheDirectSearchAtHorizonThreeIsDecided() {
    Problem problem = Digits.problem("321 123 321 231 123 123", "221", "136254 452361 265341");
    Rules rules = Rules.paper().withHorizon(3);
    Terms terms = Terms.of(Claim.singleton(StandardMechanism.ETTC)).withRules(rules);
    assertEquals(
        Status.HOLDS, ClaimEvaluator.sharingPriorities(problem, terms, BUDGET).verdict(problem));
    assertFalse(Claim.within(StandardMechanism.ETTC, 3).holds(problem, rules));
  }

  @Test
  void largerProblemsUnderAHorizonAgreeWithTheDirectEngine() {
    Random random = new Random(3);
    Rules rules = Rules.paper().withHorizon(2);
    Set<Boolean> seen = new HashSet<>();
    for (int round = 0; round < 2; round++) {
      Problem problem = RandomProblems.generate(5, new int[] {3, 1, 1}, 3, 0, random);
      Mechanism mechanism = round == 0 ? StandardMechanism.TTC : Matching::empty;
      Analyzer direct = Analyzer.of(problem).withRules(rules).withEngine(Engine.DIRECT);
      boolean holds = direct.checkSet(List.of(mechanism.apply(problem))) instanceof Answer.Yes;
      Terms terms = Terms.of(Claim.singleton(mechanism)).withRules(rules);
      assertEquals(
          holds ? Status.HOLDS : Status.FAILS,
          ClaimEvaluator.sharingPriorities(problem, terms, BUDGET).verdict(problem));
      seen.add(holds);
    }
    assertEquals(2, seen.size());
  }

  @Test
  void ettcIsManipulatedAndTtcIsNot() {
    Problem problem = Digits.problem("132 312 123 123 231 321", "113", "254163 253614 346125");
    assertFalse(Claim.strategyProof(StandardMechanism.ETTC).holds(problem, Rules.paper()));
    assertTrue(Claim.strategyProof(StandardMechanism.TTC).holds(problem, Rules.paper()));
  }

  @Test
  void aShortenedListIsAFalseReport() {
    Problem problem = Digits.problem("12 21", "11", "21 12");
    Terms terms = Terms.of(Claim.strategyProof(StandardMechanism.DA_SCHOOL));
    assertEquals(
        new Witness.Manipulated(0, List.of(0), Digits.matching(problem, "12")),
        Confirmation.of(problem, terms, false, BUDGET).witness());
  }
}
