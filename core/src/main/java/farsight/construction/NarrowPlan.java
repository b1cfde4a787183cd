package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Outlook;
import farsight.limit.Budget;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A fully farsighted path on which one student acts at a time, for small coalitions. */
final class NarrowPlan {
  private final Problem problem;
  private final Outlook outlook;
  private final Style style;
  private final Budget budget;
  private final Trail trail;

  NarrowPlan(Outlook outlook, Style style, Matching start, Budget budget) {
    this.problem = outlook.problem();
    this.outlook = outlook;
    this.style = style;
    this.budget = budget;
    trail = new Trail(problem, start);
  }

  Optional<List<Matching>> build() {
    while (!trail.last().equals(outlook.target())) {
      budget.check();
      List<List<Integer>> rosters = trail.last().rosters(problem);
      boolean moved =
          outlook.anyoneStuck(trail.last())
              ? displace(rosters, true) || displace(rosters, false)
              : takeSeat(rosters) || leave();
      if (!moved) {
        return Optional.empty();
      }
    }
    return Optional.of(trail.matchings());
  }

  /**
   * Displaces one stuck student, if asked to only by entrants who thereby reach their own seats.
   */
  private boolean displace(List<List<Integer>> rosters, boolean ownSeatsOnly) {
    for (int s = 0; s < rosters.size(); s++) {
      int school = s;
      List<Integer> stuck = rosters.get(s).stream().filter(i -> outlook.stuck(i, school)).toList();
      if (stuck.isEmpty()) {
        continue;
      }
      List<Integer> entrants =
          IntStream.range(0, problem.studentCount())
              .map(rank -> problem.studentAt(school, rank))
              .filter(j -> !ownSeatsOnly || outlook.target().place(j) == school)
              .filter(j -> trail.place(j) != school)
              .filter(j -> style.mayEnter(outlook, j, trail.place(j), school))
              .boxed()
              .toList();
      int vacant = problem.capacity(s) - rosters.get(s).size();
      Optional<Integer> victim =
          stuck.stream()
              .filter(k -> entrants.size() > vacant && problem.outranks(school, entrants.get(0), k))
              .findFirst();
      if (victim.isPresent()) {
        entrants.subList(1, vacant + 1).forEach(filler -> trail.move(filler, school));
        trail.put(victim.get(), UNASSIGNED);
        trail.move(entrants.get(0), s);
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
          && style.mayEnter(outlook, j, school, school)
          && style.mayEnter(outlook, j, UNASSIGNED, school)) {
        trail.move(j, UNASSIGNED);
        fillers.subList(0, vacant + 1).forEach(filler -> trail.move(filler, school));
        trail.put(victim, UNASSIGNED);
        trail.move(j, school);
        return true;
      }
    }
    return false;
  }

  private boolean takeSeat(List<List<Integer>> rosters) {
    for (int i = 0; i < problem.studentCount(); i++) {
      int seat = outlook.target().place(i);
      if (trail.place(i) != seat
          && (seat == UNASSIGNED || rosters.get(seat).size() < problem.capacity(seat))) {
        trail.move(i, seat);
        return true;
      }
    }
    return false;
  }

  private boolean leave() {
    for (int i = 0; i < problem.studentCount(); i++) {
      int place = trail.place(i);
      if (place != UNASSIGNED && outlook.gains(i, place) && !outlook.stuck(i, UNASSIGNED)) {
        trail.move(i, UNASSIGNED);
        return true;
      }
    }
    return false;
  }
}
