package farsight.membership;

import static farsight.problem.Matching.UNASSIGNED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.bound.Incentives;
import farsight.certificate.SetCertificate;
import farsight.construction.ReleaseAndDisplace;
import farsight.construction.StagedPath;
import farsight.direct.KernelSearch;
import farsight.direct.Phi;
import farsight.lemma.Lemma;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.Foresight;
import farsight.path.ImprovingPath;
import farsight.path.PathChecker;
import farsight.path.RuleMix;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.property.Stability;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each result, and each routine of its proof, against exhaustive search. */
class MembershipTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final int SCALE = Integer.getInteger("scale", 1);

  private static Problem problem(int k, int students) {
    Random random = RandomProblems.draw(22, k);
    return k % 2 == 0
        ? RandomProblems.small(students, 3, random)
        : RandomProblems.generate(
            students,
            RandomProblems.evenCapacities(students - random.nextInt(2), 3),
            3,
            0.2,
            random);
  }

  @Test
  void everyVerdictOnEveryMatchingIsThatOfTheKernelSearch() {
    List<Rules> mix = new ArrayList<>(RuleMix.all());
    mix.removeIf(
        rules -> rules.foresight() == Foresight.HORIZON && !Lemma.SHORT_HORIZON.holdsUnder(rules));
    mix.addAll(Collections.nCopies(11, Rules.paper()));
    Set<String> used = new TreeSet<>();
    for (int k = 0; k < 10 * mix.size() * SCALE; k++) {
      Rules rules = mix.get(k % mix.size());
      Problem problem = problem(k, rules.horizon().isEmpty() && k % 3 == 0 ? 5 : 4);
      Phi phi = Phi.of(problem, rules, BUDGET);
      List<BitSet> sets = new ArrayList<>();
      new KernelSearch(phi, BUDGET).forEach(new BitSet(), sets::add);
      Membership membership = new Membership(problem, rules, BUDGET);
      for (int a = 0; a < phi.size(); a++) {
        int number = a;
        membership
            .of(phi.space().matching(a))
            .ifPresent(
                it -> {
                  Supplier<String> where = () -> rules + " " + problem + " " + it;
                  List<BitSet> holding = sets.stream().filter(set -> set.get(number)).toList();
                  assertEquals(it.isMember() ? 1 : 0, holding.size(), where);
                  if (it.isMember()) {
                    assertTrue(
                        rules.foresight() == Foresight.MYOPIC
                            ? sets.size() == 1
                            : holding.get(0).cardinality() == 1,
                        where);
                  } else {
                    int next = phi.space().indexOf(membership.successor(it));
                    assertTrue(phi.hasPath(number, next) && !phi.hasPath(next, number), where);
                  }
                  used.add(it.lemma().number() + (it.isMember() ? " yes" : " no"));
                });
      }
    }
    assertEquals(
        "[Result 1 no, Result 10 yes, Result 14 yes, Result 2 no, Result 3 no, Result 3 yes, Result 4 yes, Result 5 no, Result 5 yes, Result 6 no, Result 6 yes, Result 7 no, Result 7 yes, Result 9 yes]",
        used.toString());
  }

  @Test
  void onlyResult10SpeaksUnderALongerHorizon() {
    Problem problem = Digits.example(1);
    for (Rules rules : RuleMix.all()) {
      Optional<SetCertificate> certificate =
          new Membership(problem, rules, BUDGET).of(Matching.empty(problem));
      assertEquals(rules.horizon().orElse(1) == 1, certificate.isPresent(), rules::toString);
    }
  }

  /** Result 5 needs the gainers in two schools. The others need only that there is one. */
  @Test
  void theRoutinesGiveACheckedPathFromEveryStartThatTheProofsCover() {
    int built = 0;
    for (int k = 0; k < 1_500 * SCALE; k++) {
      Random random = RandomProblems.draw(23, k);
      Problem problem =
          k % 2 == 0
              ? RandomProblems.small(12, 5, random)
              : RandomProblems.generate(
                  12, RandomProblems.evenCapacities(9 + k % 5, 5), 2 + k % 4, 0.3, random);
      Rules rules = k % 3 == 0 ? Rules.paper() : Rules.paper().withMaxCoalition(1 + k % 3);
      Matching from =
          k % 5 == 0
              ? StandardMechanism.TTC.apply(problem)
              : RandomProblems.matching(problem, random);
      for (StandardMechanism mechanism : StandardMechanism.values()) {
        Incentives incentives = new Incentives(problem, mechanism.apply(problem));
        long schools =
            IntStream.range(0, problem.studentCount())
                .filter(i -> incentives.gains(i, from.place(i)))
                .map(incentives.target()::place)
                .filter(s -> s != UNASSIGNED)
                .distinct()
                .count();
        boolean covered =
            new Membership(problem, rules, BUDGET)
                .of(incentives.target())
                .filter(
                    it ->
                        it.isMember()
                            || it.lemma() == Lemma.CLEARING
                            || (it.lemma() == Lemma.DA && schools >= 2))
                .isPresent();
        if (covered && incentives.anyoneGains(from)) {
          List<Matching> path =
              ReleaseAndDisplace.build(incentives, rules, from, BUDGET).orElseThrow();
          assertChecked(problem, rules, path, incentives.target());
          built++;
        }
      }
    }
    assertTrue(built > 10_000);
  }

  @Test
  void thePathsOfResults6And7PassTheChecker() {
    for (int k = 0; k < 600 * SCALE; k++) {
      Random random = RandomProblems.draw(24, k);
      Problem problem = RandomProblems.small(10, 4, random);
      Matching from = RandomProblems.matching(problem, random);
      Incentives incentives = new Incentives(problem, StandardMechanism.DA_SCHOOL.apply(problem));
      Rules literal = Rules.of(RuleSet.LITERAL).withMaxCoalition(1 + k % 3);
      if (incentives.anyoneGains(from)) {
        assertChecked(
            problem,
            literal,
            ReleaseAndDisplace.dropAll(incentives, literal, from, BUDGET),
            incentives.target());
      }
      Rules myopic = Rules.of(RuleSet.values()[k % 3]).withHorizon(1).withMaxCoalition(1);
      Matching end = StagedPath.end(problem, myopic, from, BUDGET);
      assertTrue(Stability.holds(problem, end));
      if (!end.equals(from)) {
        assertChecked(problem, myopic, StagedPath.from(problem, myopic, from, BUDGET), end);
      }
    }
  }

  private static void assertChecked(
      Problem problem, Rules rules, List<Matching> path, Matching end) {
    PathChecker.Verdict verdict = new PathChecker(problem, rules).check(path);
    assertEquals(
        Optional.of(end),
        verdict.ifValid().map(ImprovingPath::end),
        () -> rules + " " + problem + " " + path + " " + verdict);
  }
}
