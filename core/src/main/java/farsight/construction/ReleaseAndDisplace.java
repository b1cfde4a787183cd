package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Incentives;
import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The routine of Results 3, 4 and 5. All who are not stuck leave; unassigned students who are safe
 * at a school make it overflow and displace a stuck one; and where they cannot, a higher student
 * takes the place of a stuck one. When nobody is stuck, all take their seats.
 *
 * <p>The proofs displace one student at a time, which keeps a gainer at hand. Towards an efficient
 * target there always is one, so the {@code hasty} form works at all schools in each move.
 */
public final class ReleaseAndDisplace {
  private final Problem problem;
  private final Incentives incentives;
  private final Budget budget;
  private final boolean hasty;

  /** How many may act in a move, beside a gainer. */
  private final int width;

  private final PathBuilder builder;

  private ReleaseAndDisplace(Incentives incentives, Rules rules, Matching start, Budget budget) {
    this.incentives = incentives;
    this.budget = budget;
    problem = incentives.problem();
    hasty = Efficiency.holds(problem, incentives.target());
    width = Math.max(1, rules.maxCoalition().orElse(Integer.MAX_VALUE) - 1);
    builder = new PathBuilder(problem, start);
  }

  /** Empty if the routine halts with a student stuck. It is for the checker to accept the rest. */
  public static Optional<List<Matching>> build(
      Incentives incentives, Rules rules, Matching start, Budget budget) {
    return incentives.anyoneStuck(Matching.empty(incentives.problem()))
        ? Optional.empty()
        : new ReleaseAndDisplace(incentives, rules, start, budget).run();
  }

  private Optional<List<Matching>> run() {
    while (incentives.anyoneStuck(builder.last())) {
      if (!((hasty && displace(false)) || release(true) || displace(false) || displace(true))) {
        return Optional.empty();
      }
    }
    release(false);
    inGroups(
        students(i -> builder.place(i) != incentives.target().place(i)),
        incentives.target()::place);
    return Optional.of(builder.matchings());
  }

  /** Those whom the target seats elsewhere leave last, so that a gainer remains to the end. */
  private boolean release(boolean evenFromOwnSeats) {
    Matching now = builder.last();
    List<Integer> leavers =
        new ArrayList<>(
            students(
                i ->
                    now.place(i) != UNASSIGNED
                        && incentives.willing(i, now.place(i), !evenFromOwnSeats)));
    leavers.sort(Comparator.comparing(i -> incentives.gains(i, now.place(i))));
    inGroups(leavers, i -> UNASSIGNED);
    return !leavers.isEmpty();
  }

  /** With {@code daring}, the student who displaces may be stuck in her turn. */
  private boolean displace(boolean daring) {
    List<List<Integer>> rosters = builder.last().rosters(problem);
    boolean together = hasty && width >= problem.studentCount();
    Set<Integer> busy = new HashSet<>();
    boolean any = false;
    for (int s = 0; s < rosters.size() && (together || !any); s++) {
      budget.check();
      int school = s;
      List<Integer> stuck =
          rosters.get(s).stream().filter(i -> incentives.stuck(i, school)).toList();
      int vacant = problem.capacity(s) - rosters.get(s).size();
      if (stuck.isEmpty() || vacant >= problem.studentCount()) {
        continue;
      }
      List<Integer> entrants =
          entrants(s, vacant + (together && !daring ? stuck.size() : 1), daring, busy);
      List<Integer> victims =
          victims(problem, s, entrants, stuck, together && !daring ? stuck.size() : 1);
      if (entrants.size() > vacant && !victims.isEmpty()) {
        entrants = new ArrayList<>(entrants.subList(0, Math.max(vacant + 1, victims.size())));
        if (!together) {
          Integer last = displacer(s, entrants, victims.get(0));
          entrants.remove(last);
          inGroups(entrants, i -> school);
          entrants = List.of(last);
        }
        victims.forEach(k -> builder.put(k, UNASSIGNED));
        entrants.forEach(j -> builder.put(j, school));
        busy.addAll(entrants);
        busy.addAll(victims);
        any = true;
      }
    }
    builder.move();
    return any;
  }

  /** The highest unassigned students who are safe there, though a daring first one need not be. */
  private List<Integer> entrants(int school, int most, boolean daring, Set<Integer> busy) {
    List<Integer> entrants = new ArrayList<>();
    for (int rank = 0; rank < problem.studentCount() && entrants.size() < most; rank++) {
      int j = problem.studentAt(school, rank);
      if (builder.place(j) == UNASSIGNED
          && !busy.contains(j)
          && ((daring && entrants.isEmpty()) || !incentives.stuck(j, school))) {
        entrants.add(j);
      }
    }
    return entrants;
  }

  /** As many of the lowest stuck students as the entrants outrank, one each. */
  static List<Integer> victims(
      Problem problem, int school, List<Integer> entrants, List<Integer> stuck, int most) {
    for (int count = Math.min(most, entrants.size()); count > 0; count--) {
      List<Integer> lowest = stuck.subList(stuck.size() - count, stuck.size());
      if (IntStream.range(0, count)
          .allMatch(k -> problem.outranks(school, entrants.get(k), lowest.get(k)))) {
        return lowest;
      }
    }
    return List.of();
  }

  /** Who enters last. If she can be one whom the target seats, she is a gainer until then. */
  private int displacer(int school, List<Integer> entrants, int victim) {
    return entrants.stream()
        .filter(j -> problem.outranks(school, j, victim) && incentives.gains(j, UNASSIGNED))
        .findFirst()
        .orElse(entrants.get(0));
  }

  private void inGroups(List<Integer> students, IntUnaryOperator place) {
    for (int k = 0; k < students.size(); k++) {
      builder.put(students.get(k), place.applyAsInt(students.get(k)));
      if ((k + 1) % width == 0 || k + 1 == students.size()) {
        budget.check();
        builder.move();
      }
    }
  }

  private List<Integer> students(IntPredicate test) {
    return IntStream.range(0, problem.studentCount()).filter(test).boxed().toList();
  }

  /** The path of Result 6: the schools drop everyone, and the students sit down. */
  public static List<Matching> dropAll(
      Incentives incentives, Rules rules, Matching start, Budget budget) {
    ReleaseAndDisplace routine = new ReleaseAndDisplace(incentives, rules, start, budget);
    routine.students(i -> true).forEach(i -> routine.builder.put(i, UNASSIGNED));
    routine.builder.move();
    routine.inGroups(
        routine.students(i -> incentives.target().place(i) != UNASSIGNED),
        incentives.target()::place);
    return routine.builder.matchings();
  }
}
