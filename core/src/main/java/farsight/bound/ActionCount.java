package farsight.bound;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Problem;
import java.util.Arrays;

/**
 * A lower bound on how often students must act on a fully farsighted path (Lemma 12). Each student
 * who is not in her seat must enter it. Each stuck student must be displaced, and where those last
 * entries cannot do it, someone must enter besides.
 */
public final class ActionCount {
  private final Problem problem;
  private final Incentives incentives;

  public ActionCount(Incentives incentives) {
    this.incentives = incentives;
    problem = incentives.problem();
  }

  public int from(int[] places) {
    int entries = 0;
    for (int i = 0; i < places.length; i++) {
      int seat = incentives.target().place(i);
      entries += seat != places[i] && seat != UNASSIGNED ? 1 : 0;
    }
    return entries + Arrays.stream(shortfalls(places)).sum();
  }

  /** By school, how many stuck students are left when each of those to come displaces one. */
  public int[] shortfalls(int[] places) {
    long students = places.length;
    long[] events = new long[2 * places.length];
    int count = 0;
    for (int i = 0; i < places.length; i++) {
      int seat = incentives.target().place(i);
      if (seat != places[i] && seat != UNASSIGNED) {
        events[count++] = 2 * (seat * students + problem.priorityRank(seat, i));
      }
      if (seat != places[i] && places[i] != UNASSIGNED && incentives.stuck(i, places[i])) {
        events[count++] = 2 * (places[i] * students + problem.priorityRank(places[i], i)) + 1;
      }
    }
    Arrays.sort(events, 0, count);
    int[] shortfalls = new int[problem.schoolCount()];
    int[] spare = new int[problem.schoolCount()];
    for (int k = 0; k < count; k++) {
      int school = (int) (events[k] / 2 / students);
      if (events[k] % 2 == 0) {
        spare[school]++;
      } else if (spare[school] > 0) {
        spare[school]--;
      } else {
        shortfalls[school]++;
      }
    }
    return shortfalls;
  }
}
