package farsight.membership;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.bound.Incentives;
import farsight.certificate.SetCertificate;
import farsight.check.MembershipChecker;
import farsight.construction.Construction;
import farsight.construction.Planner;
import farsight.construction.StagedPath;
import farsight.direct.Phi;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.ImprovingPath;
import farsight.path.RuleMix;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Results 12 and 13, their checkers and their paths, against exhaustive search. */
class MixedResultsTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final int SCALE = Integer.getInteger("scale", 1);

  private static Rules mixed(Problem problem, Rules rules, Random random) {
    int n = problem.studentCount();
    return rules.withMyopic(
        problem,
        Arrays.stream(RandomProblems.shuffled(0, n, random))
            .limit(1 + random.nextInt(n / 2))
            .boxed()
            .toList());
  }

  private static Problem problem(int students, int schools, Random random) {
    Problem odd = RandomProblems.small(students, schools, random);
    return odd.studentCount() > 1 && random.nextInt(3) == 0
        ? odd
        : RandomProblems.generate(
            students,
            RandomProblems.evenCapacities(students - random.nextInt(2), schools),
            schools - random.nextInt(2),
            0.2,
            random);
  }

  private static Optional<Matching> end(
      Problem problem, Rules rules, Construction construction, Matching from, Matching to) {
    List<Matching> ends = new ArrayList<>();
    new Planner(problem, rules, from, to, BUDGET)
        .run(
            construction,
            new Planner.Client() {
              @Override
              public int longestUseful() {
                return Integer.MAX_VALUE;
              }

              @Override
              public void take(ImprovingPath path) {
                ends.add(path.end());
              }
            });
    return ends.stream().findFirst();
  }

  @Test
  void theSetOfResult12IsStableAndAStaffedTargetIsReachedFromAllButTheDead() {
    List<Rules> mix = RuleMix.all().stream().filter(it -> it.horizon().isEmpty()).toList();
    int several = 0;
    int staffed = 0;
    for (int k = 0; k < 120 * SCALE; k++) {
      Random random = RandomProblems.draw(29, k);
      Problem problem = problem(4, 3, random);
      Rules rules =
          mixed(problem, k % 2 == 0 ? Rules.paper() : mix.get(k / 2 % mix.size()), random);
      Phi phi = Phi.of(problem, rules, BUDGET);
      List<Matching> all = phi.space().matchings(phi.space().all());
      MixedResults results = new MixedResults(problem, rules, BUDGET);
      SetCertificate.Consented set = results.consented();
      MembershipChecker checker = new MembershipChecker(problem, rules);
      assertEquals(Optional.empty(), checker.fault(set));
      BitSet members = new BitSet();
      for (int x = 0; x < all.size(); x++) {
        members.set(x, results.holds(set, all.get(x)));
        assertEquals(members.get(x), checker.faultOfMember(set, all.get(x)).isEmpty());
      }
      several += members.cardinality() > 1 ? 1 : 0;
      for (int x = 0; x < all.size(); x++) {
        assertNotEquals(members.get(x), phi.ends(x).intersects(members), problem + " " + rules);
        Optional<SetCertificate.Staffed> certificate = results.staffed(all.get(x));
        certificate.ifPresent(it -> assertEquals(Optional.empty(), checker.fault(it)));
        staffed += certificate.isPresent() ? 1 : 0;
        for (int from = 0; from < all.size(); from++) {
          boolean dead = new Incentives(problem, all.get(x)).isDead(rules, all.get(from));
          if (from != x && (dead || certificate.isPresent())) {
            assertNotEquals(dead, phi.ends(from).get(x), problem + " " + rules);
          }
        }
      }
    }
    assertTrue(several > 0 && staffed > 10, several + " sets of several, " + staffed + " staffed");
  }

  @Test
  void bothConstructionsGiveACheckedPathWhereverTheProofsPromiseOne() {
    List<Rules> mix = RuleMix.all().stream().filter(it -> it.horizon().isEmpty()).toList();
    int staffed = 0;
    for (int k = 0; k < 600 * SCALE; k++) {
      Random random = RandomProblems.draw(30, k);
      Problem problem = problem(6 + k % 25, 3 + k % 4, random);
      Rules rules = mixed(problem, Rules.paper(), random);
      Rules any = mix.get(k % mix.size()).withMyopic(problem, rules.myopic());
      MixedResults results = new MixedResults(problem, rules, BUDGET);
      Matching from =
          k % 3 == 0
              ? StandardMechanism.values()[k / 3 % 10].apply(problem)
              : RandomProblems.matching(problem, random);
      Matching member = StagedPath.end(problem, any, from, BUDGET);
      assertTrue(results.holds(results.consented(), member));
      assertEquals(
          Optional.of(member).filter(it -> !it.equals(from)),
          end(problem, any, Construction.STAGES, from, member),
          problem + " " + any);
      for (StandardMechanism mechanism : StandardMechanism.values()) {
        Matching to = mechanism.apply(problem);
        if (results.staffed(to).isPresent()
            && !from.equals(to)
            && !new Incentives(problem, to).isDead(rules, from)) {
          assertEquals(
              Optional.of(to),
              end(problem, rules, Construction.STAFFED, from, to),
              problem + " " + rules + " " + from);
          staffed++;
        }
      }
    }
    assertTrue(staffed > 300, staffed + " staffed");
  }

  @Test
  void theCheckerRefusesTheCertificatesOfOtherStudents() {
    int refused = 0;
    for (int k = 0; k < 300; k++) {
      Random random = RandomProblems.draw(31, k);
      Problem problem = problem(10, 4, random);
      Rules rules = mixed(problem, Rules.paper(), random);
      MixedResults own = new MixedResults(problem, rules, BUDGET);
      MixedResults other = new MixedResults(problem, mixed(problem, Rules.paper(), random), BUDGET);
      MembershipChecker checker = new MembershipChecker(problem, rules);
      Matching ttc = StandardMechanism.TTC.apply(problem);
      if (own.staffed(ttc).isEmpty() && other.staffed(ttc).isPresent()) {
        assertTrue(checker.fault(other.staffed(ttc).get()).isPresent());
        refused++;
      }
      if (!own.holds(own.consented(), other.consented().matching())) {
        assertTrue(checker.fault(other.consented()).isPresent());
        refused++;
      }
    }
    assertTrue(refused > 30, refused + " refused");
  }
}
