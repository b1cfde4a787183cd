package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Displacers;
import farsight.bound.Outlook;
import farsight.limit.Budget;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A fully farsighted path for coalitions of any size. Each move displaces as many stuck students as
 * a bipartite matching allows, if possible by entrants who will not be stuck in turn. Then all
 * leave, and all take their seats.
 */
final class WidePlan {
  /** Stepping out and back in could go on for ever. */
  private static final int MAX_MOVES = 100;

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
    for (int moves = 0; outlook.anyoneStuck(trail.last()); moves++) {
      if (moves > MAX_MOVES
          || !(displace(trail, false) || stepOut(trail) || displace(trail, true))) {
        return Optional.empty();
      }
    }
    return Optional.of(finish(trail, outlook));
  }

  /** With {@code daring}, an entrant may get stuck, below someone who could displace her later. */
  private boolean displace(Trail trail, boolean daring) {
    Matching now = trail.last();
    int[] highestSafe =
        IntStream.range(0, daring ? problem.schoolCount() : 0)
            .map(outlook::highestSafeRank)
            .toArray();
    Displacers.MayEnter mayEnter =
        (j, s) ->
            daring
                ? style.mayLeave(outlook, j, now.place(j))
                    && problem.priorityRank(s, j) >= highestSafe[s]
                : style.mayEnter(outlook, j, now.place(j), s);
    Overflows overflows = new Overflows(outlook, now, mayEnter, budget);
    boolean any = false;
    for (int s = 0; s < problem.schoolCount(); s++) {
      any |= overflows.add(s, false);
    }
    overflows.putInto(trail);
    trail.move();
    return any;
  }

  /** Free students leave the schools that hold stuck ones, to displace them there or elsewhere. */
  private boolean stepOut(Trail trail) {
    Matching now = trail.last();
    List<List<Integer>> rosters = now.rosters(problem);
    for (int s = 0; s < rosters.size(); s++) {
      int school = s;
      if (rosters.get(s).stream().anyMatch(i -> outlook.stuck(i, school))) {
        rosters.get(s).stream()
            .filter(j -> style.mayLeave(outlook, j, school) && !outlook.stuck(j, UNASSIGNED))
            .forEach(j -> trail.put(j, UNASSIGNED));
      }
    }
    trail.move();
    return !trail.last().equals(now);
  }

  /** Whoever is not at her seat leaves; then all sit down. */
  static List<Matching> finish(Trail trail, Outlook outlook) {
    letGo(trail, outlook, s -> true);
    trail.move();
    return sitDown(trail, outlook);
  }

  /** Those who gain by leaving these schools leave, unless they would be stuck without a seat. */
  static void letGo(Trail trail, Outlook outlook, IntPredicate schools) {
    for (int i = 0; i < outlook.problem().studentCount(); i++) {
      int place = trail.place(i);
      if (place != UNASSIGNED
          && schools.test(place)
          && outlook.gains(i, place)
          && !outlook.stuck(i, UNASSIGNED)) {
        trail.put(i, UNASSIGNED);
      }
    }
  }

  static List<Matching> sitDown(Trail trail, Outlook outlook) {
    for (int i = 0; i < outlook.problem().studentCount(); i++) {
      trail.put(i, outlook.target().place(i));
    }
    trail.move();
    return trail.matchings();
  }
}
