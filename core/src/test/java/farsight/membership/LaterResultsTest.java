package farsight.membership;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.bound.Undoable;
import farsight.certificate.SetCertificate;
import farsight.check.MembershipChecker;
import farsight.check.ObstacleChecker;
import farsight.construction.Construction;
import farsight.construction.Planner;
import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.lemma.Lemma;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.path.RuleMix;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Results 8, 9 and 11. The last needs more students than can be listed, so it is tested against
 * checked paths.
 */
class LaterResultsTest {
  private static final Budget BUDGET = Budget.unlimited();

  private static List<ImprovingPath> built(
      Construction construction, Problem problem, Rules rules, Matching from, Matching to) {
    List<ImprovingPath> paths = new ArrayList<>();
    new Planner(problem, rules, from, to, BUDGET)
        .run(
            construction,
            new Planner.Client() {
              @Override
              public int longestUseful() {
                return paths.isEmpty() ? Integer.MAX_VALUE : 0;
              }

              @Override
              public void take(ImprovingPath path) {
                paths.add(path);
              }
            });
    return paths;
  }

  @Test
  void aClockIsAcceptedOnlyAsItIsAndEveryStartHasAPath() {
    int clocked = 0;
    for (int k = 0; k < 40 * Integer.getInteger("scale", 1); k++) {
      Random random = RandomProblems.draw(41, k);
      Problem problem =
          RandomProblems.generate(24, RandomProblems.evenCapacities(24, 6), 6, 0.2, random);
      Rules rules = Rules.paper().withHorizon(2 + k % 3);
      Matching target = (k % 2 == 0 ? StandardMechanism.IA : StandardMechanism.ETTC).apply(problem);
      if (new Membership(problem, rules, BUDGET).of(target).orElse(null)
          instanceof SetCertificate.Clocked it) {
        clocked++;
        assertEquals(Optional.empty(), new MembershipChecker(problem, rules).fault(it));
        for (Rules other :
            List.of(
                Rules.paper(),
                rules.withHorizon(1),
                rules.withHorizon(20),
                rules.withMaxCoalition(3),
                rules.withRuleSet(RuleSet.STRICT),
                rules.withMyopic(problem, List.of(0)))) {
          assertTrue(new MembershipChecker(problem, other).fault(it).isPresent(), other::toString);
        }
        List<List<Integer>> merged = List.of(it.rounds().stream().flatMap(List::stream).toList());
        for (SetCertificate wrong :
            List.of(
                new SetCertificate.Clocked(target, it.clock().subList(0, 4), it.rounds()),
                new SetCertificate.Clocked(target, it.rounds().get(0), it.rounds()),
                new SetCertificate.Clocked(target, it.clock(), merged))) {
          assertTrue(
              new MembershipChecker(problem, rules).fault(wrong).isPresent(), wrong::toString);
        }
        for (Matching from :
            List.of(
                RandomProblems.matching(problem, random), StandardMechanism.SD.apply(problem))) {
          assertFalse(
              !from.equals(target)
                  && built(Construction.BLOCKS, problem, rules, from, target).isEmpty(),
              problem + " " + from);
        }
      }
    }
    assertTrue(clocked > 10);
  }

  @Test
  void theStagesOfResult9GiveAPathUnderAllRules() {
    List<Rules> mix = RuleMix.farsighted();
    for (int k = 0; k < 60 * mix.size() * Integer.getInteger("scale", 1); k++) {
      Random random = RandomProblems.draw(42, k);
      Problem problem =
          k % 2 == 0
              ? RandomProblems.small(9, 4, random)
              : RandomProblems.generate(12, RandomProblems.evenCapacities(11, 6), 6, 0.4, random);
      Matching from = RandomProblems.matching(problem, random);
      Matching to = StandardMechanism.EADAM.apply(problem);
      assertEquals(
          from.equals(to),
          built(Construction.STAGES, problem, mix.get(k % mix.size()), from, to).isEmpty(),
          problem + " " + from);
    }
  }

  /** With myopic students too, against the direct search, which uses no lemma. */
  @Test
  void everyPlaceOnAPathIsUndoableAndTheCheckerAgrees() {
    List<Rules> mix = RuleMix.all().stream().filter(Lemma.UNDOABLE::holdsUnder).toList();
    int refuted = 0;
    for (int k = 0; k < 8 * mix.size() * Integer.getInteger("scale", 1); k++) {
      Random random = RandomProblems.draw(43, k);
      Problem problem = RandomProblems.small(4, 3, random);
      Rules rules =
          mix.get(k % mix.size())
              .withMyopic(
                  problem,
                  k / mix.size() % 2 == 0 ? List.of() : RuleMix.someStudents(problem, random));
      PathSearch search = new PathSearch(MatchingSpace.of(problem, 500), rules, BUDGET);
      int end = random.nextInt(search.size());
      Matching to = search.space().matching(end);
      Undoable undoable = new Undoable(problem, rules, to);
      for (int start = 0; start < search.size(); start++) {
        Matching from = search.space().matching(start);
        for (int i = 0; i < problem.studentCount(); i++) {
          boolean holds = undoable.holds(i, from.place(i));
          assertTrue(holds || !search.starts(end).get(start), rules + " " + problem);
          assertEquals(
              holds,
              new ObstacleChecker(problem, rules, from, to)
                  .fault(new NoPath.NotUndoable(i), Integer.MAX_VALUE)
                  .isPresent());
          refuted += holds ? 0 : 1;
        }
      }
    }
    assertTrue(refuted > 0);
  }
}
