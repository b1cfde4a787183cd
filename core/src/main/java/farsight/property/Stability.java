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
    List<List<Integer>> rosters = matching.rosters(problem);
    List<BlockingPair> pairs = new ArrayList<>();
    for (int i = 0; i < problem.studentCount(); i++) {
      for (int rank = 0; problem.placeAt(i, rank) != matching.place(i); rank++) {
        int s = problem.placeAt(i, rank);
        if (s == UNASSIGNED || rosters.get(s).size() < problem.capacity(s)) {
          pairs.add(new BlockingPair(i, s, OptionalInt.empty()));
        } else if (problem.capacity(s) > 0) {
          int lowest = rosters.get(s).get(problem.capacity(s) - 1);
          if (problem.outranks(s, i, lowest)) {
            pairs.add(new BlockingPair(i, s, OptionalInt.of(lowest)));
          }
        }
      }
    }
    return List.copyOf(pairs);
  }
}
