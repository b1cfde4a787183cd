package farsight.check;

import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.IntSummaryStatistics;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Checks the third condition of Result 13: each school has room for the myopic students who may
 * stay seated.
 */
record FirmChecker(Problem problem, Rules rules, Matching target) {
  Optional<String> fault() {
    int[] bars = IntStream.range(0, problem.schoolCount()).map(this::bar).toArray();
    int[] needed = new int[bars.length];
    for (int j : rules.myopic()) {
      IntPredicate firm = s -> problem.priorityRank(s, j) < bars[s];
      if (IntStream.range(0, bars.length).anyMatch(firm)) {
        IntStream.range(0, bars.length)
            .filter(firm.or(s -> s == target.place(j)))
            .forEach(s -> needed[s]++);
      }
    }
    return IntStream.range(0, bars.length)
        .filter(s -> needed[s] > problem.capacity(s))
        .mapToObj(s -> problem.schoolName(s) + " has no room for all who are firm")
        .findFirst();
  }

  /** A myopic student is firm at the school if her rank there is less than this. */
  private int bar(int school) {
    IntSummaryStatistics free =
        IntStream.range(0, problem.studentCount())
            .filter(k -> !rules.isMyopic(k) && !problem.prefers(k, school, target.place(k)))
            .map(k -> problem.priorityRank(school, k))
            .summaryStatistics();
    int seats = problem.capacity(school);
    return seats == 0 ? 0 : free.getCount() < seats ? Integer.MAX_VALUE : free.getMin();
  }
}
