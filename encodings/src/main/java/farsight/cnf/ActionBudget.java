package farsight.cnf;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What small coalitions imply for a fully farsighted path, stated so that a solver need not find it
 * by counting. L moves of C students have room for C × L actions. Each student who must enter her
 * seat in the target uses one, and the rest must cover every other action, which is called a
 * detour.
 */
record ActionBudget(
    Cnf cnf, Problem problem, Matching to, List<Placements> layers, List<CountedMove> moves) {
  static void add(
      Cnf cnf,
      Problem problem,
      int limit,
      Matching from,
      Matching to,
      List<Placements> layers,
      List<CountedMove> moves) {
    ActionBudget budget = new ActionBudget(cnf, problem, to, layers, moves);

    budget.limitDetours(limit, from);
    budget.limitLatecomers(limit);
    for (int t = 1; limit == 1 && t < moves.size(); t++) {
      budget.order(t);
    }
  }

  private void limitDetours(int limit, Matching from) {
    long entries =
        students().filter(i -> to.place(i) != UNASSIGNED && to.place(i) != from.place(i)).count();
    long spare = (long) limit * moves.size() - entries;
    if (spare < problem.studentCount()) {
      int[] detours =
          students()
              .flatMap(
                  i -> IntStream.range(UNASSIGNED, problem.schoolCount()).map(s -> detour(i, s)))
              .toArray();
      Counting.atMost(cnf, TRUE, detours, (int) spare);
    }
  }

  /**
   * A literal that is true if at some move the student takes the place, or leaves it if it is her
   * seat in the target.
   */
  private int detour(int student, int place) {
    int detour = cnf.variable();
    // The last move has no detour that the count needs.
    for (int t = 0; t < moves.size() - 1; t++) {
      CountedMove move = moves.get(t);
      if (place == UNASSIGNED) {
        cnf.add(
            -move.acts(student),
            layers.get(t).at(student, place),
            -layers.get(t + 1).at(student, place),
            detour);
      } else {
        cnf.add(
            place == to.place(student)
                ? -move.leaves(student, place)
                : -move.enters(student, place),
            detour);
      }
    }
    return detour;
  }

  /** The moves that are left must have room for all the students who are not yet in their seats. */
  private void limitLatecomers(int limit) {
    for (int t = 1; t < moves.size(); t++) {
      Placements layer = layers.get(t);
      int[] away =
          students()
              .filter(i -> to.place(i) != UNASSIGNED)
              .map(i -> -layer.at(i, to.place(i)))
              .toArray();
      Counting.atMost(
          cnf, TRUE, away, (int) Math.min((long) limit * (moves.size() - t), away.length));
    }
  }

  /**
   * Two moves of one student each can be swapped if they share no school and no student, so the
   * lower-numbered actor goes first.
   */
  private void order(int t) {
    CountedMove earlier = moves.get(t - 1);
    CountedMove later = moves.get(t);
    List<Integer> shared = new ArrayList<>();
    for (int s = 0; s < problem.schoolCount(); s++) {
      shared.add(cnf.and(changes(earlier, s), changes(later, s)));
    }
    students()
        .forEach(
            i ->
                shared.add(
                    cnf.and(
                        later.acts(i),
                        layers.get(t).at(i, UNASSIGNED),
                        -layers.get(t - 1).at(i, UNASSIGNED))));
    int dependent = cnf.or(shared);
    int lowerActsLater = FALSE;
    for (int i = 0; i < problem.studentCount(); i++) {
      cnf.add(-earlier.acts(i), -lowerActsLater, dependent);
      lowerActsLater = cnf.or(lowerActsLater, later.acts(i));
    }
  }

  private int changes(CountedMove move, int school) {
    return cnf.or(
        students()
            .flatMap(i -> IntStream.of(move.enters(i, school), move.leaves(i, school)))
            .toArray());
  }

  private IntStream students() {
    return IntStream.range(0, problem.studentCount());
  }
}
