package farsight.cnf;

import static farsight.cnf.Cnf.FALSE;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What small coalitions imply for a fully farsighted path, said so that a solver need not count for
 * itself. L moves of C students hold C × L actions. Each student who must enter her seat uses one,
 * and what is left pays for all detours. With coalitions of one, moves that commute get one order.
 */
final class ActionBudget {
  private final Cnf cnf;
  private final Problem problem;

  private final Matching to;
  private final int limit;
  private final int entries;

  /** By student and place, plus one: at some move she takes that detour. */
  private final int[][] detours;

  /** By layer, how many students have yet to enter their seats. */
  private final List<UnaryCounter> outstanding = new ArrayList<>();

  ActionBudget(Cnf cnf, Problem problem, int limit, Matching from, Matching to) {
    this.cnf = cnf;
    this.problem = problem;
    this.limit = limit;

    this.to = to;
    entries =
        (int)
            students()
                .filter(i -> to.place(i) != UNASSIGNED && to.place(i) != from.place(i))
                .count();
    detours = new int[problem.studentCount()][problem.schoolCount() + 1];
    Arrays.stream(detours).forEach(row -> Arrays.setAll(row, k -> cnf.variable()));
  }

  /**
   * Each detour costs an action of its own, which is not the last entry of a student who must
   * enter.
   */
  void add(Layer before, MoveEncoding move, Layer after, int guard) {
    for (int i = 0; i < detours.length; i++) {
      int seat = to.place(i);
      for (int s = 0; s < problem.schoolCount(); s++) {
        if (s == seat) {
          // Whoever is out of her seat again must enter it once more.
          cnf.add(-guard, -before.at(i, s), after.at(i, s), detours[i][s + 1]);
        } else {
          cnf.add(-guard, before.at(i, s), -after.at(i, s), detours[i][s + 1]);
        }
      }
      cnf.add(
          -guard, -move.acts(i), before.at(i, UNASSIGNED), -after.at(i, UNASSIGNED), detours[i][0]);
    }
    List<Integer> away =
        students()
            .filter(i -> to.place(i) != UNASSIGNED)
            .mapToObj(i -> -after.at(i, to.place(i)))
            .toList();
    outstanding.add(UnaryCounter.of(cnf, away, away.size()));
  }

  /** If the guard is true, the path has this length. */
  void limit(int length, int guard) {
    int spare = (int) Math.min((long) limit * length - entries, Integer.MAX_VALUE - 1);
    List<Integer> all = Arrays.stream(detours).flatMapToInt(Arrays::stream).boxed().toList();
    if (spare < 0) {
      cnf.add(-guard);
    } else if (spare < problem.studentCount()) {
      cnf.add(-guard, -UnaryCounter.of(cnf, all, spare + 1).atLeast(spare + 1));
    }
    for (int moves = 1; moves < length; moves++) {
      cnf.add(
          -guard,
          -outstanding
              .get(moves - 1)
              .atLeast(
                  (int) Math.min((long) limit * (length - moves), problem.studentCount()) + 1));
    }
  }

  /**
   * Two moves of one student each commute if they share no school and no student. The lower actor
   * then goes first.
   */
  void order(
      Layer first, MoveEncoding earlier, Layer second, MoveEncoding later, Layer third, int guard) {
    List<Integer> shared = new ArrayList<>();
    for (int s = 0; s < problem.schoolCount(); s++) {
      shared.add(cnf.and(changes(first, second, s), changes(second, third, s)));
    }
    students()
        .forEach(
            i ->
                shared.add(
                    cnf.and(later.acts(i), second.at(i, UNASSIGNED), -first.at(i, UNASSIGNED))));
    int dependent = cnf.or(shared);
    int lowerActsLater = FALSE;
    for (int i = 0; i < problem.studentCount(); i++) {
      cnf.add(-guard, -earlier.acts(i), -lowerActsLater, dependent);
      lowerActsLater = cnf.or(lowerActsLater, later.acts(i));
    }
  }

  private int changes(Layer before, Layer after, int school) {
    return cnf.or(
        students()
            .map(
                i ->
                    cnf.or(
                        cnf.and(before.at(i, school), -after.at(i, school)),
                        cnf.and(-before.at(i, school), after.at(i, school))))
            .toArray());
  }

  private IntStream students() {
    return IntStream.range(0, problem.studentCount());
  }
}
