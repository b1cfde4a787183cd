package farsight.problem;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A problem with a part taken away, for shrinking a counterexample. */
@Internal
public final class Subproblems {
  /** Stands for no student, or no school. */
  public static final int NONE = Integer.MAX_VALUE;

  private Subproblems() {}

  /**
   * Drops a student and a school, and gives the other schools, by their old numbers, these
   * capacities.
   */
  public static Problem without(
      Problem problem, int student, int school, IntUnaryOperator capacity) {
    int[] schools = IntStream.range(0, problem.schoolCount()).filter(s -> s != school).toArray();
    return Problem.of(
        IntStream.range(0, problem.studentCount())
            .filter(i -> i != student)
            .mapToObj(i -> closedUp(problem.preferenceList(i), school))
            .toArray(int[][]::new),
        Arrays.stream(schools).map(capacity).toArray(),
        Arrays.stream(schools)
            .mapToObj(s -> closedUp(problem.priorityList(s), student))
            .toArray(int[][]::new));
  }

  private static int[] closedUp(int[] list, int dropped) {
    return Arrays.stream(list)
        .filter(it -> it != dropped)
        .map(it -> it > dropped ? it - 1 : it)
        .toArray();
  }
}
