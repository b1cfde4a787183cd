package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Incentives;
import farsight.limit.Budget;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A fully farsighted path on which one student acts at a time, for small coalitions. */
final class NarrowPlan {
  private final Problem problem;
  private final Incentives incentives;
  private final EntrantPolicy policy;
  private final Budget budget;
  private final PathBuilder builder;

  NarrowPlan(Incentives incentives, EntrantPolicy policy, Matching start, Budget budget) {
    this.problem = incentives.problem();
    this.incentives = incentives;
    this.policy = policy;
    this.budget = budget;
    builder = new PathBuilder(problem, start);
  }

  Optional<List<Matching>> build() {
    while (!builder.last().equals(incentives.target())) {
      budget.check();
      List<List<Integer>> rosters = builder.last().rosters(problem);
      boolean moved =
          incentives.anyoneStuck(builder.last())
              ? displace(rosters, true) || displace(rosters, false)
              : takeSeat(rosters) || leave();
      if (!moved) {
        return Optional.empty();
      }
    }
    return Optional.of(builder.matchings());
  }

  /**
   * Displaces one stuck student, if asked to only by entrants who thereby reach their own seats.
   */
  private boolean displace(List<List<Integer>> rosters, boolean ownSeatsOnly) {
    for (int s = 0; s < rosters.size(); s++) {
      int school = s;
      List<Integer> stuck =
          rosters.get(s).stream().filter(i -> incentives.stuck(i, school)).toList();
      if (stuck.isEmpty()) {
        continue;
      }
      List<Integer> entrants =
          IntStream.range(0, problem.studentCount())
              .map(rank -> problem.studentAt(school, rank))
              .filter(j -> !ownSeatsOnly || incentives.target().place(j) == school)
              .filter(j -> builder.place(j) != school)
              .filter(j -> policy.mayEnter(incentives, j, builder.place(j), school))
              .boxed()
              .toList();
      int vacant = problem.capacity(s) - rosters.get(s).size();
      Optional<Integer> victim =
          stuck.stream()
              .filter(k -> entrants.size() > vacant && problem.outranks(school, entrants.get(0), k))
              .findFirst();
      if (victim.isPresent()) {
        entrants.subList(1, vacant + 1).forEach(filler -> builder.move(filler, school));
        builder.put(victim.get(), UNASSIGNED);
        builder.move(entrants.get(0), s);
        return true;
      }
      if (!ownSeatsOnly
          && stepOut(rosters.get(s), s, stuck.get(stuck.size() - 1), entrants, vacant)) {
        return true;
      }
    }
    return false;
  }

  /** An occupant who outranks the victim steps out, and comes back once her seat is filled. */
  private boolean stepOut(
      List<Integer> roster, int school, int victim, List<Integer> fillers, int vacant) {
    for (int j : roster.subList(0, roster.indexOf(victim))) {
      if (fillers.size() > vacant
          && policy.mayEnter(incentives, j, school, school)
          && policy.mayEnter(incentives, j, UNASSIGNED, school)) {
        builder.move(j, UNASSIGNED);
        fillers.subList(0, vacant + 1).forEach(filler -> builder.move(filler, school));
        builder.put(victim, UNASSIGNED);
        builder.move(j, school);
        return true;
      }
    }
    return false;
  }

  private boolean takeSeat(List<List<Integer>> rosters) {
    for (int i = 0; i < problem.studentCount(); i++) {
      int seat = incentives.target().place(i);
      if (builder.place(i) != seat
          && (seat == UNASSIGNED || rosters.get(seat).size() < problem.capacity(seat))) {
        builder.move(i, seat);
        return true;
      }
    }
    return false;
  }

  private boolean leave() {
    for (int i = 0; i < problem.studentCount(); i++) {
      int place = builder.place(i);
      if (place != UNASSIGNED && incentives.gains(i, place) && !incentives.stuck(i, UNASSIGNED)) {
        builder.move(i, UNASSIGNED);
        return true;
      }
    }
    return false;
  }
}
