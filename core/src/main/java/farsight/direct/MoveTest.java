package farsight.direct;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.path.Rules;
import farsight.problem.Problem;

/**
 * Who must consent to a move between two listed matchings, if the schools allow it. Not
 * thread-safe.
 */
final class MoveTest {
  private final MatchingSpace space;
  private final Problem problem;

  private final boolean schoolsDrop;
  private final int maxCoalition;

  /** The number of students at each school before or after the move; all zero between calls. */
  private final int[] crowd;

  private final int[] actors;

  MoveTest(MatchingSpace space, Rules rules) {
    this.space = space;
    problem = space.problem();

    schoolsDrop = letsSchoolsDrop(rules);
    maxCoalition = rules.maxCoalition().orElse(Integer.MAX_VALUE);
    crowd = new int[problem.schoolCount()];
    actors = new int[problem.studentCount()];
  }

  static boolean needsStrictGain(Rules rules) {
    return switch (rules.ruleSet()) {
      case STRICT -> true;
      case PAPER, LITERAL -> false;
    };
  }

  static boolean letsSchoolsDrop(Rules rules) {
    return switch (rules.ruleSet()) {
      case LITERAL -> true;
      case PAPER, STRICT -> false;
    };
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
