package farsight.check;

import static farsight.problem.Matching.UNASSIGNED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.certificate.SetCertificate;
import farsight.direct.KernelSearch;
import farsight.direct.MatchingSpace;
import farsight.direct.Phi;
import farsight.limit.Budget;
import farsight.path.RuleMix;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.property.Efficiency.Transfer;
import farsight.property.Stability.BlockingPair;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The checkers of welfare and membership against the definitions and the kernel search. */
class SetCertificatesTest {
  private static List<Transfer> trade(Matching from, Matching to) {
    return IntStream.range(0, from.places().length)
        .filter(i -> from.place(i) != to.place(i))
        .mapToObj(i -> new Transfer(i, from.place(i), to.place(i)))
        .toList();
  }

  private static boolean improves(Problem problem, List<Transfer> trade) {
    return !trade.isEmpty()
        && trade.stream().allMatch(it -> problem.prefers(it.student(), it.to(), it.from()));
  }

  private static List<Transfer> improvement(MatchingSpace space, Matching matching) {
    return space.matchings(space.all()).stream()
        .map(other -> trade(matching, other))
        .filter(trade -> improves(space.problem(), trade))
        .findFirst()
        .orElse(List.of());
  }

  /** Those who prefer no school with seats, and then the others one by one in random order. */
  private static List<List<Integer>> rounds(Problem problem, Matching matching, Random random) {
    List<Integer> content = new ArrayList<>();
    List<List<Integer>> rounds = new ArrayList<>(List.of(content));
    for (int i : RandomProblems.shuffled(0, problem.studentCount(), random)) {
      if (IntStream.range(0, problem.schoolCount())
          .anyMatch(s -> problem.capacity(s) > 0 && problem.prefers(i, s, matching.place(i)))) {
        rounds.add(List.of(i));
      } else {
        content.add(i);
      }
    }
    return rounds;
  }

  /** Right and wrong ones, with numbers just out of range too. */
  private static List<SetCertificate> certificates(
      MatchingSpace space, Matching matching, Random random) {
    Problem problem = space.problem();
    List<SetCertificate> all = new ArrayList<>();
    all.add(new SetCertificate.AboveDa(matching));
    all.add(new SetCertificate.Myopic(matching, Optional.empty()));
    for (int i = -1; i <= problem.studentCount(); i++) {
      for (int place = -2; place <= problem.schoolCount(); place++) {
        all.add(new SetCertificate.BrokenGuarantee(matching, i, place));
        all.add(new SetCertificate.Vacancy(matching, i, place));
        all.add(
            new SetCertificate.Myopic(
                matching, Optional.of(new BlockingPair(i, place, OptionalInt.empty()))));
      }
    }
    for (List<Transfer> trade :
        List.of(
            List.<Transfer>of(),
            improvement(space, matching),
            trade(matching, RandomProblems.matching(problem, random)))) {
      all.add(new SetCertificate.DaOutcome(matching, trade));
      all.add(new SetCertificate.Literal(matching, trade));
      List<List<Integer>> rounds = rounds(problem, matching, random);
      all.add(new SetCertificate.Cleared(matching, rounds, trade));
      all.add(new SetCertificate.Cleared(matching, rounds.subList(0, 1), trade));
    }
    return all;
  }

  @Test
  void whatIsAcceptedIsTrueOfTheKernels() {
    List<Rules> mix = RuleMix.all();
    Set<String> accepted = new TreeSet<>();
    for (int k = 0; k < 120; k++) {
      Random random = RandomProblems.draw(72, k);
      Rules rules = k % 2 == 0 ? Rules.paper() : mix.get(k / 2 % mix.size());
      Problem problem =
          k == 0
              ? Digits.example(1)
              : RandomProblems.small(rules.horizon().isEmpty() ? 4 : 3, 3, random);
      if (rules.horizon().orElse(1) > 1) {
        problem = RandomProblems.small(3, 2, random);
      }
      Phi phi = Phi.of(problem, rules, Budget.unlimited());
      KernelSearch kernels = new KernelSearch(phi, Budget.unlimited());
      MembershipChecker checker = new MembershipChecker(problem, rules);
      for (int index = 0; index < phi.size(); index++) {
        Matching matching = phi.space().matching(index);
        BitSet required = phi.space().indicesOf(List.of(matching));
        boolean alone = phi.starts(index).cardinality() == phi.size() - 1;
        String question = rules + "; " + problem + "; " + matching + "; ";
        if (checker.byTheorem(matching)) {
          assertTrue(alone, question);
          accepted.add("Theorem+");
        }
        List<SetCertificate> valid =
            certificates(phi.space(), matching, random).stream()
                .filter(it -> checker.fault(it).isEmpty())
                .toList();
        boolean member = !valid.isEmpty() && kernels.find(required, any -> true).isPresent();
        for (SetCertificate it : valid) {
          assertEquals(member, it.isMember(), () -> question + it);
          assertTrue(!member || alone || rules.horizon().isPresent(), () -> question + it);
          accepted.add(it.getClass().getSimpleName() + (member ? "+" : "-"));
        }
      }
    }
    assertEquals(
        "AboveDa+ BrokenGuarantee- Cleared+ Cleared- DaOutcome+ DaOutcome- Literal+ Literal-"
            + " Myopic+ Myopic- Theorem+ Vacancy-",
        String.join(" ", accepted));
  }

  @Test
  void welfareFollowsTheDefinitions() {
    for (int k = 0; k < 300; k++) {
      Random random = RandomProblems.draw(73, k);
      Problem problem = RandomProblems.small(4, 3, random);
      MatchingSpace space = MatchingSpace.of(problem, 1000);
      Matching matching = RandomProblems.matching(problem, random);
      WelfareChecker checker = new WelfareChecker(problem, matching);
      assertEquals(improvement(space, matching).isEmpty(), checker.isEfficient());
      for (Matching other : space.matchings(space.all())) {
        List<Transfer> trade = trade(matching, other);
        assertEquals(
            trade.isEmpty() ? checker.isEfficient() : improves(problem, trade),
            checker.faultOfTrade(trade).isEmpty());
      }
      List<List<Integer>> pairs = new ArrayList<>();
      for (int i = 0; i < problem.studentCount(); i++) {
        for (int rank = 0; problem.placeAt(i, rank) != matching.place(i); rank++) {
          if (takes(problem, matching, problem.placeAt(i, rank), i)) {
            pairs.add(List.of(i, problem.placeAt(i, rank)));
          }
        }
      }
      assertEquals(pairs, checker.blockingPairs());
    }
  }

  private static boolean takes(Problem problem, Matching matching, int place, int student) {
    return place == UNASSIGNED
        || matching.rosters(problem).get(place).stream()
                .filter(other -> problem.outranks(place, other, student))
                .count()
            < problem.capacity(place);
  }

  @Test
  void malformedEvidenceIsAFault() {
    Problem problem = Problem.of(new int[][] {{0}, {0}}, new int[] {1}, new int[][] {{0, 1}});
    WelfareChecker empty = new WelfareChecker(problem, Matching.empty(problem));
    Transfer first = new Transfer(0, UNASSIGNED, 0);
    assertEquals(Optional.of("i1 trades twice"), empty.faultOfTrade(List.of(first, first)));
    assertEquals(
        Optional.of("the trade puts s1 over capacity"),
        empty.faultOfTrade(List.of(first, new Transfer(1, UNASSIGNED, 0))));
    for (Transfer wild :
        List.of(new Transfer(2, -1, 0), new Transfer(0, 7, 0), new Transfer(0, -1, -2))) {
      assertTrue(empty.faultOfTrade(List.of(wild)).isPresent());
    }
    MembershipChecker checker = new MembershipChecker(problem, Rules.paper());
    Matching best = Matching.of(problem, 0, UNASSIGNED);
    for (List<Integer> round : List.of(List.of(0), List.of(0, 0), List.of(0, 2), List.of(0, 1))) {
      assertTrue(
          checker.fault(new SetCertificate.Cleared(best, List.of(round), List.of())).isPresent());
    }
    assertTrue(
        checker.fault(new SetCertificate.AboveDa(Matching.empty(Digits.example(1)))).isPresent());
  }

  @Test
  void aResultCountsOnlyWhereItIsProved() {
    Problem problem = Problem.of(new int[][] {{0}}, new int[] {1}, new int[][] {{0}});
    Matching best = Matching.of(problem, 0);
    for (Rules rules :
        List.of(
            Rules.of(RuleSet.STRICT),
            Rules.of(RuleSet.LITERAL),
            Rules.paper().withMaxCoalition(1),
            Rules.paper().withHorizon(2))) {
      MembershipChecker checker = new MembershipChecker(problem, rules);
      assertEquals(
          Optional.of("result 4 is not proved for " + rules),
          checker.fault(new SetCertificate.AboveDa(best)));
      assertFalse(checker.byTheorem(best));
    }
    assertTrue(new MembershipChecker(problem, Rules.paper().withHorizon(3)).byTheorem(best));
  }
}
