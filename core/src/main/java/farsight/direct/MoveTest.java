package farsight.direct;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.path.Rules;
import farsight.problem.Problem;

/** The direct engine's own statement of a move, on listed matchings. Not thread-safe. */
final class MoveTest {
  private final MatchingSpace space;
  private final Problem problem;
  private final boolean strictGain;
  private final boolean schoolsDrop;
  private final int maxCoalition;

  /** Each student's rank of each place, shifted up by one. */
  private final int[][] rank;

  /** The number of students at each school before or after the move; all zero between calls. */
  private final int[] crowd;

  private final int[] actors;

  MoveTest(MatchingSpace space, Rules rules) {
    this.space = space;
    problem = space.problem();
    strictGain = needsStrictGain(rules);
    schoolsDrop =
        switch (rules.ruleSet()) {
          case LITERAL -> true;
          case PAPER, STRICT -> false;
        };
    maxCoalition = rules.maxCoalition().orElse(Integer.MAX_VALUE);
    crowd = new int[problem.schoolCount()];
    actors = new int[problem.studentCount()];
    rank = new int[actors.length][crowd.length + 1];
    for (int i = 0; i < actors.length; i++) {
      for (int place = UNASSIGNED; place < crowd.length; place++) {
        rank[i][place + 1] = problem.preferenceRank(i, place);
      }
    }
  }

  static boolean needsStrictGain(Rules rules) {
    return switch (rules.ruleSet()) {
      case STRICT -> true;
      case PAPER, LITERAL -> false;
    };
  }

  /** Whether anybody prefers matching {@code ahead} to matching {@code now}. */
  boolean anyoneGains(int now, int ahead) {
    int[] a = space.places(now);
    int[] reference = space.places(ahead);
    for (int i = 0; i < a.length; i++) {
      if (gain(i, a, reference) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Whether there is a move between two different matchings, given the reference matching. */
  boolean allows(int from, int to, int ahead) {
    int[] a = space.places(from);
    int[] b = space.places(to);
    int[] reference = space.places(ahead);
    // Most pairs fail on an unwilling entrant, which is the cheapest thing to see.
    for (int i = 0; i < a.length; i++) {
      if (a[i] != b[i] && b[i] != UNASSIGNED && gain(i, a, reference) < 0) {
        return false;
      }
    }
    int count = findActors(from, to);
    if (count < 0) {
      return false;
    }
    int least = strictGain ? 1 : 0;
    boolean gainer = false;
    for (int k = 0; k < count; k++) {
      int gain = gain(actors[k], a, reference);
      if (gain < least) {
        return false;
      }
      gainer |= gain > 0;
    }
    return gainer || (count < maxCoalition && anyoneGains(from, ahead));
  }

  private int gain(int student, int[] now, int[] ahead) {
    return rank[student][now[student] + 1] - rank[student][ahead[student] + 1];
  }

  /**
   * Counts the students who must consent, whom {@link #actor} then gives. Returns -1 if a school
   * refuses the move or they are too many.
   */
  int findActors(int from, int to) {
    int[] a = space.places(from);
    int[] b = space.places(to);
    addToCrowds(a, b, 1);
    int count = 0;
    for (int i = 0; i < a.length; i++) {
      if (a[i] == b[i]) {
        continue;
      }
      boolean displaced = a[i] != UNASSIGNED && crowd[a[i]] > problem.capacity(a[i]);
      if (displaced && !outnumbered(i, a, b)) {
        count = -1;
        break;
      }
      if (b[i] != UNASSIGNED || !(displaced || schoolsDrop)) {
        actors[count++] = i;
      }
    }
    addToCrowds(a, b, -1);
    return count > maxCoalition ? -1 : count;
  }

  int actor(int k) {
    return actors[k];
  }

  private void addToCrowds(int[] a, int[] b, int sign) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] != UNASSIGNED) {
        crowd[a[i]] += sign;
      }
      if (b[i] != UNASSIGNED && b[i] != a[i]) {
        crowd[b[i]] += sign;
      }
    }
  }

  /** Whether more students enter than leave above this leaver in her school's priority. */
  private boolean outnumbered(int leaver, int[] a, int[] b) {
    int school = a[leaver];
    int balance = 0;
    for (int r = problem.priorityRank(school, leaver) - 1; r >= 0; r--) {
      int j = problem.studentAt(school, r);
      balance += (b[j] == school ? 1 : 0) - (a[j] == school ? 1 : 0);
    }
    return balance > 0;
  }
}
