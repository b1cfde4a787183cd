package farsight.membership;

import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;

/** The clearing rounds of Results 3 and 13, in time of the order of students times schools. */
final class ClearingRounds {
  private final Problem problem;
  private final Rules rules;
  private final Matching target;

  /** By student: at how many of the schools that she prefers she could not yet be displaced. */
  private final int[] obstacles;

  /** The schools at which some student could not yet be displaced. */
  private final List<Contested> contested = new ArrayList<>();

  private final class Contested {
    final int school;

    /** The ranks of those who prefer the school and could not yet be displaced, lowest first. */
    final Queue<Integer> waiting = new PriorityQueue<>(Comparator.reverseOrder());

    int safe;
    int highestSafe = Integer.MAX_VALUE;

    Contested(int school) {
      this.school = school;
    }

    /** Takes in a round, and adds to the next one the students whose last obstacle this was. */
    void advance(List<Integer> round, List<Integer> next) {
      for (int j : round) {
        if (!rules.isMyopic(j) && !problem.prefers(j, school, target.place(j))) {
          safe++;
          highestSafe = Math.min(highestSafe, problem.priorityRank(school, j));
        }
      }
      while (safe >= problem.capacity(school)
          && !waiting.isEmpty()
          && waiting.element() > highestSafe) {
        int k = problem.studentAt(school, waiting.remove());
        if (--obstacles[k] == 0) {
          next.add(k);
        }
      }
    }
  }

  private ClearingRounds(Problem problem, Rules rules, Matching target) {
    this.rules = rules;
    this.problem = problem;
    this.target = target;
    obstacles = new int[problem.studentCount()];
    IntStream.range(0, problem.schoolCount()).mapToObj(Contested::new).forEach(contested::add);
    for (int i = 0; i < obstacles.length; i++) {
      for (int rank = 0; problem.placeAt(i, rank) != target.place(i); rank++) {
        int s = problem.placeAt(i, rank);
        if (problem.capacity(s) > 0) {
          obstacles[i]++;
          contested.get(s).waiting.add(problem.priorityRank(s, i));
        }
      }
    }
  }

  /** The rounds of an individually rational matching, or empty if they leave a student out. */
  static Optional<List<List<Integer>>> of(
      Problem problem, Rules rules, Matching target, Budget budget) {
    return new ClearingRounds(problem, rules, target).run(budget);
  }

  private Optional<List<List<Integer>>> run(Budget budget) {
    List<List<Integer>> rounds = new ArrayList<>();
    List<Integer> round =
        IntStream.range(0, obstacles.length).filter(i -> obstacles[i] == 0).boxed().toList();
    while (!round.isEmpty()) {
      rounds.add(round);
      contested.removeIf(school -> school.waiting.isEmpty());
      List<Integer> next = new ArrayList<>();
      for (Contested school : contested) {
        budget.check();
        school.advance(round, next);
      }
      Collections.sort(next);
      round = next;
    }
    return Arrays.stream(obstacles).allMatch(it -> it == 0)
        ? Optional.of(rounds)
        : Optional.empty();
  }
}
