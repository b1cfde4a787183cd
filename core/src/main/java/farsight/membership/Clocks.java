package farsight.membership;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Incentives;
import farsight.certificate.SetCertificate;
import farsight.limit.Budget;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Looks for the certificate of Result 11: a clock of students who have their first choices, and
 * rounds in which every other student is cleared at hers.
 */
final class Clocks {
  private final Problem problem;
  private final Matching target;

  /** Each student's best place with seats. */
  private final int[] wish;

  private Clocks(Problem problem, Matching target) {
    this.problem = problem;
    this.target = target;
    wish = new int[problem.studentCount()];
    for (int i = 0; i < wish.length; i++) {
      int rank = 0;
      while (problem.placeAt(i, rank) != UNASSIGNED
          && problem.capacity(problem.placeAt(i, rank)) == 0) {
        rank++;
      }
      wish[i] = problem.placeAt(i, rank);
    }
  }

  static Optional<SetCertificate> of(Problem problem, int horizon, Matching target, Budget budget) {
    Clocks clocks = new Clocks(problem, target);
    if (new Incentives(problem, target).anyoneStuck(Matching.empty(problem))
        || !clocks.isContested()) {
      return Optional.empty();
    }
    return clocks
        .clock(horizon)
        .flatMap(
            clock ->
                clocks
                    .rounds(Set.copyOf(clock), budget)
                    .map(rounds -> new SetCertificate.Clocked(target, clock, rounds)));
  }

  private boolean isContested() {
    int[] wished = new int[problem.schoolCount()];
    return IntStream.of(wish).anyMatch(s -> s != UNASSIGNED && ++wished[s] > problem.capacity(s));
  }

  /** The schools take turns to give their lowest students, who are the least use as helpers. */
  private Optional<List<Integer>> clock(int horizon) {
    Set<Integer> denied =
        IntStream.range(0, wish.length)
            .filter(i -> wish[i] != target.place(i))
            .mapToObj(i -> wish[i])
            .collect(Collectors.toSet());
    List<List<Integer>> content =
        target.rosters(problem).stream()
            .map(roster -> roster.stream().filter(i -> wish[i] == target.place(i)).toList())
            .toList();
    List<Integer> clock = new ArrayList<>();
    for (int turn = 1, before = -1; clock.size() > before; turn++) {
      before = clock.size();
      for (int s = 0; s < content.size(); s++) {
        int room =
            Math.min(problem.capacity(s) / 2, denied.contains(s) ? problem.capacity(s) - 2 : turn);
        if (turn <= Math.min(room, content.get(s).size())) {
          clock.add(content.get(s).get(content.get(s).size() - turn));
          // No school has given more than one student in each turn.
          if (clock.size() - turn >= horizon + 3L) {
            return Optional.of(clock.stream().sorted().toList());
          }
        }
      }
    }
    return Optional.empty();
  }

  private Optional<List<List<Integer>>> rounds(Set<Integer> clock, Budget budget) {
    int[] helpers = new int[problem.schoolCount()];
    int[] highest = new int[problem.schoolCount()];
    Arrays.fill(highest, Integer.MAX_VALUE);
    List<List<Integer>> rounds = new ArrayList<>();
    Predicate<Integer> cleared =
        i ->
            wish[i] == target.place(i)
                || (problem.capacity(wish[i]) >= 2
                    && helpers[wish[i]] >= problem.capacity(wish[i])
                    && highest[wish[i]] < problem.priorityRank(wish[i], i));
    List<Integer> waiting = new ArrayList<>(IntStream.range(0, wish.length).boxed().toList());
    while (!waiting.isEmpty()) {
      List<Integer> round = waiting.stream().filter(cleared).toList();
      if (round.isEmpty()) {
        return Optional.empty();
      }
      rounds.add(round);
      waiting.removeIf(cleared);
      for (int j : round) {
        budget.check();
        for (int s = 0; s < helpers.length; s++) {
          if (clock.contains(j) ? target.place(j) == s : !problem.prefers(j, s, target.place(j))) {
            helpers[s]++;
            highest[s] =
                clock.contains(j) ? highest[s] : Math.min(highest[s], problem.priorityRank(s, j));
          }
        }
      }
    }
    return Optional.of(rounds);
  }
}
