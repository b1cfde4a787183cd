package farsight.membership;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.certificate.SetCertificate;
import farsight.check.MembershipChecker;
import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.direct.Phi;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.RuleMix;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.property.Efficiency;
import farsight.property.Stability;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Results 14 and 15 against exhaustive search, and their checkers against altered certificates. */
class StrictResultsTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final int SCALE = Integer.getInteger("scale", 1);
  private static final Rules STRICT = Rules.paper().withRuleSet(RuleSet.STRICT);

  private static Problem market(int students, int seats, int schools, Random random) {
    return RandomProblems.generate(
        students,
        RandomProblems.evenCapacities(seats, schools),
        schools - random.nextInt(2),
        0,
        random);
  }

  private static boolean accepts(Problem problem, Rules rules, SetCertificate certificate) {
    return new MembershipChecker(problem, rules).fault(certificate).isEmpty();
  }

  private static Optional<SetCertificate> cascade(Problem problem, Matching stable) {
    List<Efficiency.Transfer> trade = Efficiency.improvingTrade(problem, stable);
    return trade.isEmpty() ? Optional.empty() : new Cascades(problem, stable, BUDGET).find(trade);
  }

  @Test
  void everyStartReachesAMatchingWithRelaysInAnyAcceptedOrder() {
    int found = 0;
    int unstable = 0;
    int shown = 0;
    for (int k = 0; k < 150 * SCALE; k++) {
      Random random = RandomProblems.draw(51, k);
      Problem problem =
          k % 3 == 0 ? RandomProblems.small(5, 4, random) : market(5, 4 + k % 2, 4, random);
      PathSearch search =
          new PathSearch(MatchingSpace.of(problem, 5_000), STRICT.withMaxCoalition(1), BUDGET);
      for (StandardMechanism mechanism :
          List.of(StandardMechanism.TTC, StandardMechanism.IA, StandardMechanism.SD)) {
        Matching target = mechanism.apply(problem);
        Optional<SetCertificate> relays = Relays.of(problem, target, BUDGET);
        relays.ifPresent(it -> assertTrue(accepts(problem, STRICT, it), problem::toString));
        boolean alone =
            search.starts(search.space().indexOf(target)).cardinality() == search.size() - 1;
        assertTrue(alone || relays.isEmpty(), problem::toString);
        for (int tries = 0; tries < 30 && !alone; tries++) {
          List<Integer> order =
              IntStream.of(RandomProblems.shuffled(0, problem.schoolCount(), random))
                  .boxed()
                  .toList();
          assertFalse(
              accepts(problem, STRICT, new SetCertificate.Relayed(target, order)),
              problem::toString);
        }
        found += relays.isPresent() && !Stability.holds(problem, target) ? 1 : 0;
        unstable += alone ? 0 : 1;
        List<Matching> doubtful = Relays.doubtfulStarts(problem, target, BUDGET).toList();
        assertEquals(relays.isPresent(), doubtful.isEmpty(), problem::toString);
        BitSet starts = search.starts(search.space().indexOf(target));
        shown += doubtful.stream().anyMatch(it -> !starts.get(search.space().indexOf(it))) ? 1 : 0;
      }
    }
    assertTrue(
        found > 10 && unstable > 10 && 2 * shown > unstable,
        List.of(found, unstable, shown)::toString);
  }

  @Test
  void noStableSetHoldsAMatchingWithACascade() {
    int found = 0;
    for (int k = 0; found < 4 * SCALE; k++) {
      Problem problem = market(6, 6, 3, RandomProblems.draw(52, k));
      Matching stable =
          (k % 2 == 0 ? StandardMechanism.DA : StandardMechanism.DA_SCHOOL).apply(problem);
      Optional<SetCertificate> cascade = cascade(problem, stable);
      if (cascade.isPresent()) {
        found++;
        assertTrue(accepts(problem, STRICT, cascade.get()), problem::toString);
        Phi phi = Phi.of(problem, STRICT.withMaxCoalition(1), BUDGET);
        int own = phi.space().indexOf(stable);
        for (int other = 0; other < phi.size(); other++) {
          assertTrue(
              other == own
                  || phi.hasPath(own, other)
                  || phi.hasPath(other, own)
                  || new Guarantees(problem).brokenBy(phi.space().matching(other)).isPresent(),
              problem::toString);
        }
      }
    }
  }

  @Test
  void aCertificateIsAcceptedOnlyAsItIsAndUnderItsRules() {
    int found = 0;
    for (int k = 0; k < 20 * SCALE; k++) {
      Problem problem = market(40, 38 + k % 5, 8, RandomProblems.draw(53, k));
      Matching da = StandardMechanism.DA.apply(problem);
      Matching ttc = StandardMechanism.TTC.apply(problem);
      if (Relays.of(problem, ttc, BUDGET).orElse(null) instanceof SetCertificate.Relayed relays
          && cascade(problem, da).orElse(null) instanceof SetCertificate.Cascaded cascade) {
        found++;
        for (Rules rules : RuleMix.all()) {
          assertEquals(rules.horizon().isEmpty(), accepts(problem, rules, relays));
          assertEquals(
              rules.horizon().isEmpty() && rules.ruleSet() != RuleSet.LITERAL,
              accepts(problem, rules, cascade));
        }
        List<Integer> core = cascade.core();
        List<Integer> twice = new ArrayList<>(cascade.cascade());
        twice.add(twice.get(0));
        for (SetCertificate wrong :
            List.of(
                new SetCertificate.Relayed(da, relays.schools()),
                new SetCertificate.Relayed(ttc, relays.schools().subList(1, 8)),
                new SetCertificate.Relayed(ttc, reversed(relays.schools())),
                new SetCertificate.Cascaded(ttc, core, cascade.cascade(), cascade.trade()),
                new SetCertificate.Cascaded(da, List.of(), cascade.cascade(), cascade.trade()),
                new SetCertificate.Cascaded(
                    da, core.subList(0, 2), cascade.cascade(), cascade.trade()),
                new SetCertificate.Cascaded(da, core, List.of(), cascade.trade()),
                new SetCertificate.Cascaded(da, core, reversed(cascade.cascade()), cascade.trade()),
                new SetCertificate.Cascaded(da, core, twice, cascade.trade()),
                new SetCertificate.Cascaded(da, core, cascade.cascade(), List.of()))) {
          assertFalse(accepts(problem, STRICT, wrong), wrong::toString);
        }
      }
    }
    assertTrue(found > 5, found + " found");
  }

  private static List<Integer> reversed(List<Integer> items) {
    List<Integer> copy = new ArrayList<>(items);
    Collections.reverse(copy);
    return copy;
  }
}
