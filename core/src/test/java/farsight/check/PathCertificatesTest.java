package farsight.check;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.certificate.LengthCertificate;
import farsight.certificate.LengthCertificate.Seat;
import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.NoPath;
import farsight.path.RuleMix;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever the checkers of obstacles and lengths accept, the direct search confirms. */
class PathCertificatesTest {
  private static final int ANY = Integer.MAX_VALUE;

  /** Both want s1, which has one seat and ranks i1 first. */
  private static final Problem RIVALS =
      Problem.of(new int[][] {{0}, {0}}, new int[] {1}, new int[][] {{0, 1}});

  private static final Matching FIRST = Matching.of(RIVALS, 0, -1);
  private static final Matching SECOND = Matching.of(RIVALS, -1, 0);

  private static <T> List<List<T>> subsets(List<T> items) {
    return IntStream.range(0, 1 << items.size())
        .mapToObj(
            mask ->
                IntStream.range(0, items.size())
                    .filter(k -> (mask >> k & 1) == 1)
                    .mapToObj(items::get)
                    .toList())
        .toList();
  }

  private static List<NoPath> obstacles(Problem problem) {
    List<Integer> students = IntStream.range(0, problem.studentCount()).boxed().toList();
    List<NoPath> all = new ArrayList<>(List.of(new NoPath.NobodyGains()));
    students.forEach(i -> all.add(new NoPath.Stranded(i)));
    subsets(students).forEach(some -> all.add(new NoPath.Deadlock(some)));
    return all;
  }

  /** Rounds raised for as long as the checker lets them, so that they prove the most. */
  private static Map<Integer, Integer> latestRounds(LengthChecker checker) {
    int n = checker.problem().studentCount();
    Map<Integer, Integer> rounds = new HashMap<>();
    for (int round = 2; round <= 4; round++) {
      for (int i = 0; i < n; i++) {
        Map<Integer, Integer> raised = new HashMap<>(rounds);
        raised.put(i, round);
        if (IntStream.range(0, n)
            .anyMatch(j -> checker.fault(new LengthCertificate.Round(j, raised), 1).isEmpty())) {
          rounds = raised;
        }
      }
    }
    return rounds;
  }

  private static List<LengthCertificate> certificates(LengthChecker checker) {
    Problem problem = checker.problem();
    Map<Integer, Integer> rounds = latestRounds(checker);
    List<LengthCertificate> all =
        new ArrayList<>(
            List.of(new LengthCertificate.DirectMove(), new LengthCertificate.Entrants()));
    obstacles(problem).forEach(it -> all.add(new LengthCertificate.BeyondHorizon(it)));
    List<Seat> seats = new ArrayList<>();
    int[] sizes = checker.from().sizes(problem);
    for (int s = 0; s < sizes.length; s++) {
      all.add(new LengthCertificate.LastRelease(s, rounds));
      for (int k = 1; k <= sizes[s]; k++) {
        seats.add(new Seat(s, k));
      }
    }
    for (int i = 0; i < problem.studentCount(); i++) {
      all.add(new LengthCertificate.Round(i, rounds));
    }
    for (List<Seat> some : subsets(seats)) {
      all.add(new LengthCertificate.Hall(2, some, Map.of()));
      all.add(new LengthCertificate.Hall(3, some, Map.of()));
    }
    return all;
  }

  @Test
  void nothingRulesOutAPathThatExistsAndEveryKindIsSometimesExact() {
    List<Rules> mix = RuleMix.all();
    Set<String> exact = new TreeSet<>();
    for (int k = 0; k < 400; k++) {
      Random random = RandomProblems.draw(71, k);
      Rules rules = k % 2 == 0 ? Rules.paper() : mix.get(k / 2 % mix.size());
      Problem problem = RandomProblems.small(rules.horizon().isEmpty() ? 4 : 3, 3, random);
      MatchingSpace space = MatchingSpace.of(problem, 1000);
      PathSearch search = new PathSearch(space, rules, Budget.unlimited());
      for (int pair = 0; pair < 6; pair++) {
        Matching from = RandomProblems.matching(problem, random);
        Matching to =
            pair < 2
                ? StandardMechanism.TTC.apply(problem)
                : RandomProblems.matching(problem, random);
        int longest = rules.horizon().isEmpty() ? ANY : 5;
        Optional<List<Matching>> path =
            search.shortest(space.indexOf(from), space.indexOf(to), longest);
        String question = rules + "; " + problem + "; " + from + " to " + to + "; ";
        if (path.isEmpty()) {
          ObstacleChecker checker = new ObstacleChecker(problem, rules, from, to);
          obstacles(problem).stream()
              .filter(it -> checker.fault(it, ANY).isEmpty())
              .forEach(it -> exact.add(it.getClass().getSimpleName()));
          continue;
        }
        int moves = path.get().size() - 1;
        LengthChecker checker = new LengthChecker(problem, rules, from, to);
        for (LengthCertificate it : certificates(checker)) {
          assertTrue(checker.fault(it, moves + 1).isPresent(), () -> question + it);
          if (moves > 1 && checker.fault(it, moves).isEmpty()) {
            exact.add(it.getClass().getSimpleName());
          }
        }
      }
    }
    assertEquals(
        "BeyondHorizon Deadlock DirectMove Entrants Hall LastRelease NobodyGains Round Stranded",
        String.join(" ", exact));
  }

  @Test
  void twoSeatsForOneStudentRuleOutThreeMoves() {
    Problem problem =
        Problem.of(
            new int[][] {{0, 2, 1}, {1, 0, 2}, {2, 1, 0}, {2, 1, 0}},
            new int[] {2, 1, 1},
            new int[][] {{1, 3, 0, 2}, {0, 1, 2, 3}, {0, 3, 2, 1}});
    LengthChecker checker =
        new LengthChecker(
            problem,
            Rules.paper(),
            Matching.of(problem, 0, 1, 0, 2),
            Matching.of(problem, 0, 0, 2, 1));
    List<Seat> seats = List.of(new Seat(1, 1), new Seat(2, 1));
    assertEquals(
        Optional.empty(), checker.fault(new LengthCertificate.Hall(3, seats, Map.of()), 4));
    assertTrue(certificates(checker).stream().allMatch(it -> checker.fault(it, 5).isPresent()));
  }

  @Test
  void faultsNameTheStudent() {
    ObstacleChecker up = new ObstacleChecker(RIVALS, Rules.paper(), SECOND, FIRST);
    assertEquals(Optional.of("i1 gains"), up.fault(new NoPath.NobodyGains(), ANY));
    assertEquals(Optional.of("i1 is willing to move"), up.fault(new NoPath.Stranded(0), ANY));
    assertEquals(
        Optional.of("i1 is willing to move"), up.fault(new NoPath.Deadlock(List.of(0, 1)), ANY));
    assertEquals(
        Optional.of("i2 can be displaced"), up.fault(new NoPath.Deadlock(List.of(1)), ANY));
    assertTrue(up.fault(new NoPath.Exhausted(), ANY).isPresent());
  }

  @Test
  void anObstacleReachesOnlyToTheHorizon() {
    ObstacleChecker down = new ObstacleChecker(RIVALS, Rules.paper().withHorizon(2), FIRST, SECOND);
    NoPath deadlock = new NoPath.Deadlock(List.of(0, 0));
    assertEquals(Optional.empty(), down.fault(deadlock, 2));
    assertTrue(down.fault(deadlock, 3).orElseThrow().contains("proves nothing beyond the horizon"));
  }

  @Test
  void wildNumbersAreFaults() {
    LengthChecker up = new LengthChecker(RIVALS, Rules.paper(), SECOND, FIRST);
    for (int wild : new int[] {Integer.MIN_VALUE, -1, 2, Integer.MAX_VALUE}) {
      for (LengthCertificate it :
          List.of(
              new LengthCertificate.BeyondHorizon(new NoPath.Stranded(wild)),
              new LengthCertificate.BeyondHorizon(new NoPath.Deadlock(List.of(1, wild))),
              new LengthCertificate.Round(wild, Map.of()),
              new LengthCertificate.Round(1, Map.of(wild, 2)),
              new LengthCertificate.Round(1, Map.of(1, wild)),
              new LengthCertificate.LastRelease(wild, Map.of()),
              new LengthCertificate.Hall(wild, List.of(new Seat(0, 1)), Map.of()),
              new LengthCertificate.Hall(2, List.of(new Seat(wild, 1)), Map.of()),
              new LengthCertificate.Hall(2, List.of(new Seat(0, wild)), Map.of()))) {
        assertTrue(up.fault(it, 2).isPresent(), it.toString());
        assertTrue(up.fault(it, wild).isPresent(), it.toString());
      }
    }
    LengthChecker down = new LengthChecker(RIVALS, Rules.paper(), FIRST, SECOND);
    assertEquals(Optional.empty(), down.fault(new LengthCertificate.Round(0, Map.of(0, ANY)), ANY));
  }

  @Test
  void aSeatCountsOnce() {
    // i1 displaces i2 from s1, and i2 then enters s2.
    Problem problem =
        Problem.of(new int[][] {{0}, {0, 1}}, new int[] {1, 1}, new int[][] {{0, 1}, {0, 1}});
    LengthChecker checker =
        new LengthChecker(
            problem, Rules.paper(), Matching.of(problem, -1, 0), Matching.of(problem, 0, 1));
    Seat seat = new Seat(0, 1);
    assertEquals(
        Optional.of("a seat is listed twice"),
        checker.fault(new LengthCertificate.Hall(2, List.of(seat, seat), Map.of()), 3));
  }
}
