package farsight.foresight;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Incentives;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Seeks a small set of farsighted students that meets a goal, where the sets are too many to try.
 * It grows one from the most useful students, and then drops whoever can be spared. That gives an
 * upper bound, and proves nothing about smaller sets.
 *
 * @param enough tries a set, and is false if it fails or is left undecided
 */
record FewStudents(Problem problem, Goal goal, Predicate<List<Integer>> enough) {
  /** Only so many are chosen with care, since each choice looks at all pairs of students. */
  private static final int CHOSEN = 20;

  /** Tries ever longer beginnings of the order, and shrinks the first that is enough. */
  void grow() {
    List<Integer> order = order();
    for (int size = 1, last = 0; last < order.size(); size += 1 + size / 3) {
      last = Math.min(size, order.size());
      if (enough.test(order.subList(0, last))) {
        shrink(order.subList(0, last));
        return;
      }
    }
  }

  /** Drops runs of students, which get shorter until no single one can be spared. */
  void shrink(List<Integer> students) {
    List<Integer> kept = students;
    for (int run = kept.size() / 2; run > 0; ) {
      int before = kept.size();
      for (int end = kept.size(); end > 0; end -= run) {
        List<Integer> fewer = new ArrayList<>(kept);
        fewer.subList(Math.max(0, end - run), end).clear();
        kept = enough.test(fewer) ? fewer : kept;
      }
      run = run == 1 && kept.size() < before ? 1 : run / 2;
    }
  }

  /**
   * Some farsighted student must gain, and others must displace all who are stuck. So a gainer
   * comes first, and then always the student who could displace the most of those whom the fewest
   * others can.
   */
  private List<Integer> order() {
    Incentives incentives = new Incentives(problem, goal.to());
    Matching from = goal.from().orElseGet(() -> Matching.empty(problem));
    List<Integer> all = IntStream.range(0, problem.studentCount()).boxed().toList();
    List<Integer> stuck =
        all.stream()
            .filter(k -> from.place(k) != UNASSIGNED && incentives.stuck(k, from.place(k)))
            .toList();
    BiPredicate<Integer, Integer> displaces =
        (j, k) -> !incentives.stuck(j, from.place(k)) && problem.outranks(from.place(k), j, k);
    double[] need = new double[all.size()];
    Arrays.fill(need, 1);
    // Among equals, a student with a better place is free at more schools.
    List<Integer> left = new ArrayList<>(all);
    left.sort(Comparator.comparingInt(i -> problem.preferenceRank(i, goal.to().place(i))));
    List<Integer> order = new ArrayList<>();
    while (order.size() < CHOSEN && !left.isEmpty()) {
      Integer next =
          Collections.max(
              left,
              Comparator.<Integer, Boolean>comparing(
                      j -> order.isEmpty() && incentives.gains(j, from.place(j)))
                  .thenComparingDouble(
                      j ->
                          stuck.stream()
                              .filter(k -> displaces.test(j, k))
                              .mapToDouble(k -> need[k])
                              .sum()));
      stuck.stream().filter(k -> displaces.test(next, k)).forEach(k -> need[k] /= 8);
      left.remove(next);
      order.add(next);
    }
    order.addAll(left);
    return order;
  }
}
