package farsight.mechanism;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The mechanisms in which every admission is final. */
final class ImmediateAcceptance {
  private ImmediateAcceptance() {}

  /** In round k each unplaced student applies to her k-th school, even if it is full. */
  static void boston(Problem problem, Rounds rounds) {
    int[] taken = new int[problem.schoolCount()];
    List<Integer> unplaced = IntStream.range(0, problem.studentCount()).boxed().toList();
    for (int choice = 0; !unplaced.isEmpty(); choice++) {
      rounds.begin();
      SortedMap<Integer, List<Integer>> applicantRanks = new TreeMap<>();
      for (int i : unplaced) {
        int s = problem.placeAt(i, choice);
        if (s == UNASSIGNED) {
          rounds.record(new Trace.Exit(i));
        } else {
          applicantRanks.computeIfAbsent(s, k -> new ArrayList<>()).add(problem.priorityRank(s, i));
        }
      }
      List<Integer> rejected = new ArrayList<>();
      applicantRanks.forEach(
          (s, ranks) -> {
            Collections.sort(ranks);
            for (int rank : ranks) {
              int i = problem.studentAt(s, rank);
              if (!admits(problem, rounds, taken, i, s)) {
                rejected.add(i);
              }
            }
          });
      Collections.sort(rejected);
      unplaced = rejected;
    }
  }

  /** Each student in turn takes her best school that has a seat. */
  static void serialDictatorship(Problem problem, Rounds rounds) {
    int[] taken = new int[problem.schoolCount()];
    for (int i = 0; i < problem.studentCount(); i++) {
      rounds.begin();
      int rank = 0;
      while (problem.placeAt(i, rank) != UNASSIGNED
          && !admits(problem, rounds, taken, i, problem.placeAt(i, rank))) {
        rank++;
      }
      if (rounds.place(i) == UNASSIGNED) {
        rounds.record(new Trace.Exit(i));
      }
    }
  }

  private static boolean admits(
      Problem problem, Rounds rounds, int[] taken, int student, int school) {
    if (taken[school] == problem.capacity(school)) {
      rounds.record(new Trace.Reject(student, school));
      return false;
    }
    taken[school]++;
    rounds.put(student, school);
    rounds.record(new Trace.Admit(student, school));
    return true;
  }
}
