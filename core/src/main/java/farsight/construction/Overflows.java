package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Displacers;
import farsight.bound.Incentives;
import farsight.limit.Budget;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;

/** One move in which schools overflow and displace students, chosen school by school. */
final class Overflows {
  private final Incentives incentives;
  private final Displacers displacers;
  private final BiPredicate<Integer, Integer> unwanted;
  private final List<List<Integer>> rosters;

  /**
   * By school, the slots of its occupants, and under negative numbers those of its vacant seats.
   */
  private final Map<Integer, Map<Integer, Displacers.Slot>> chosen = new TreeMap<>();

  /** The predicate says which students are to be displaced from which schools. */
  Overflows(
      Incentives incentives,
      Matching now,
      Displacers.MayEnter mayEnter,
      BiPredicate<Integer, Integer> unwanted,
      Budget budget) {
    this.unwanted = unwanted;
    this.incentives = incentives;
    displacers =
        new Displacers(
            incentives.problem(), (j, s) -> now.place(j) != s && mayEnter.test(j, s), budget);
    rosters = now.rosters(incentives.problem());
  }

  /** Adds the school if it can displace one of its unwanted students, or {@code all} of them. */
  boolean add(int school, boolean all) {
    Problem problem = incentives.problem();
    List<Integer> roster = rosters.get(school);
    List<Integer> victims = roster.stream().filter(i -> unwanted.test(i, school)).toList();
    Map<Integer, Displacers.Slot> slots = new HashMap<>();
    boolean possible = !victims.isEmpty();
    for (int i : roster) {
      if (possible && !unwanted.test(i, school)) {
        possible = take(displacers.keepOrReplace(i, school, 0), i, slots);
      }
    }
    int kept = slots.size();
    for (int i : victims) {
      possible =
          possible
              && (take(displacers.between(school, 0, problem.priorityRank(school, i)), i, slots)
                  || !all);
    }
    possible &= slots.size() > kept;
    while (possible && roster.size() + slots.size() - kept <= problem.capacity(school)) {
      possible = take(displacers.between(school, 0, problem.studentCount()), -slots.size(), slots);
    }
    if (possible) {
      chosen.put(school, slots);
    } else {
      slots.values().forEach(displacers::release);
    }
    return possible;
  }

  private static boolean take(
      Optional<Displacers.Slot> slot, int key, Map<Integer, Displacers.Slot> slots) {
    slot.ifPresent(it -> slots.put(key, it));
    return slot.isPresent();
  }

  boolean includes(int school) {
    return chosen.containsKey(school);
  }

  /** Puts the changes into the move under way. */
  void putInto(PathBuilder builder) {
    chosen.values().stream()
        .flatMap(slots -> slots.keySet().stream())
        .filter(occupant -> occupant >= 0)
        .forEach(occupant -> builder.put(occupant, UNASSIGNED));
    chosen.forEach((s, slots) -> slots.values().forEach(slot -> builder.put(slot.student(), s)));
  }
}
