package farsight.property;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Ordinary stability: individually rational, non-wasteful and free of justified envy. */
public final class Stability {
  private Stability() {}

  /**
   * A student, and a place that she prefers and has a claim on.
   *
   * @param place a school, or {@code UNASSIGNED} if her own school is unacceptable
   * @param envied the school's lowest occupant, whom she outranks; empty if there is room for her
   */
  public record BlockingPair(int student, int place, OptionalInt envied) {}

  public static boolean holds(Problem problem, Matching matching) {
    return blockingPairs(problem, matching).isEmpty();
  }

  /** Every blocking pair, by student and then in her order of preference. */
  public static List<BlockingPair> blockingPairs(Problem problem, Matching matching) {
    matching.requireFits(problem);
    int[] sizes = matching.sizes(problem);
    int[] lowest = new int[sizes.length];
    for (int i = 0; i < problem.studentCount(); i++) {
      int s = matching.place(i);
      if (s != UNASSIGNED) {
        lowest[s] = Math.max(lowest[s], problem.priorityRank(s, i));
      }
    }
    List<BlockingPair> pairs = new ArrayList<>();
    for (int i = 0; i < problem.studentCount(); i++) {
      for (int rank = 0; problem.placeAt(i, rank) != matching.place(i); rank++) {
        int s = problem.placeAt(i, rank);
        if (s == UNASSIGNED || sizes[s] < problem.capacity(s)) {
          pairs.add(new BlockingPair(i, s, OptionalInt.empty()));
        } else if (problem.priorityRank(s, i) < lowest[s]) {
          pairs.add(new BlockingPair(i, s, OptionalInt.of(problem.studentAt(s, lowest[s]))));
        }
      }
    }
    return List.copyOf(pairs);
  }
}
