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
    return sitDown(trail, outlook);
  }

  static List<Matching> sitDown(Trail trail, Outlook outlook) {
    for (int i = 0; i < outlook.problem().studentCount(); i++) {
      trail.put(i, outlook.target().place(i));
    }
    trail.move();
    return trail.matchings();
  }

  private boolean displace(Trail trail) {
    Overflows overflows = new Overflows(outlook, style, trail.last(), budget);
    boolean any = false;
    for (int s = 0; s < problem.schoolCount(); s++) {
      any |= overflows.add(s, false);
    }
    overflows.putInto(trail);
    trail.move();
    return any;
  }
}
