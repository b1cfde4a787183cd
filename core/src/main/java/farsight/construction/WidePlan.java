package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Displacers;
import farsight.bound.Outlook;
import farsight.limit.Budget;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A fully farsighted path for coalitions of any size. Each move displaces as many stuck students as
 * a bipartite matching allows, using entrants who will not be stuck in turn. Then all leave, and
 * all take their seats.
 */
final class WidePlan {
  private final Problem problem;
  private final Outlook outlook;
  private final Style style;
  private final Budget budget;

  WidePlan(Outlook outlook, Style style, Budget budget) {
    this.problem = outlook.problem();
    this.outlook = outlook;
    this.style = style;
    this.budget = budget;
  }

  Optional<List<Matching>> from(Matching start) {
    Trail trail = new Trail(problem, start);
    while (outlook.anyoneStuck(trail.last())) {
      if (!displace(trail)) {
        return Optional.empty();
      }
    }
    return Optional.of(finish(trail, outlook));
  }

  /** Whoever is not at her seat leaves, unless she would be stuck unassigned; then all sit down. */
  static List<Matching> finish(Trail trail, Outlook outlook) {
    int[] seats = outlook.target().places();
    for (int i = 0; i < seats.length; i++) {
      if (trail.place(i) != seats[i] && !outlook.stuck(i, UNASSIGNED)) {
        trail.put(i, UNASSIGNED);
      }
    }
    trail.move();
    for (int i = 0; i < seats.length; i++) {
      trail.put(i, seats[i]);
    }
    trail.move();
    return trail.matchings();
  }

  private boolean displace(Trail trail) {
    Matching now = trail.last();
    Displacers displacers =
        new Displacers(problem, now, (j, s) -> style.mayEnter(outlook, j, now.place(j), s), budget);
    List<List<Integer>> rosters = now.rosters(problem);
    Map<Integer, Map<Integer, Displacers.Slot>> overflowing = new TreeMap<>();
    for (int s = 0; s < rosters.size(); s++) {
      Map<Integer, Displacers.Slot> slots = overflow(s, rosters.get(s), displacers);
      if (!slots.isEmpty()) {
        overflowing.put(s, slots);
      }
    }
    overflowing.values().stream()
        .flatMap(slots -> slots.keySet().stream())
        .filter(occupant -> occupant >= 0)
        .forEach(occupant -> trail.put(occupant, UNASSIGNED));
    overflowing.forEach((s, slots) -> slots.values().forEach(slot -> trail.put(slot.student(), s)));
    trail.move();
    return !overflowing.isEmpty();
  }

  /**
   * The slots with which the school overflows and displaces someone stuck, by occupant, or by a
   * negative number for a vacant seat. Empty if that cannot be done.
   */
  private Map<Integer, Displacers.Slot> overflow(
      int school, List<Integer> roster, Displacers displacers) {
    Map<Integer, Displacers.Slot> slots = new HashMap<>();
    List<Integer> stuck = roster.stream().filter(i -> outlook.stuck(i, school)).toList();
    boolean possible = !stuck.isEmpty();
    for (int i : roster) {
      if (possible && !outlook.stuck(i, school)) {
        possible = displacers.keepOrReplace(i).map(slot -> slots.put(i, slot) == null).isPresent();
      }
    }
    int kept = slots.size();
    for (int i : possible ? stuck : List.<Integer>of()) {
      displacers.displace(i).ifPresent(slot -> slots.put(i, slot));
    }
    possible &= slots.size() > kept;
    while (possible && roster.size() + slots.size() - kept <= problem.capacity(school)) {
      Optional<Displacers.Slot> filler = displacers.fillVacancy(school);
      filler.ifPresent(slot -> slots.put(-slots.size(), slot));
      possible = filler.isPresent();
    }
    if (!possible) {
      slots.values().forEach(displacers::release);
      slots.clear();
    }
    return slots;
  }
}
