package farsight.cnf;

import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Arrays;

/**
 * One step between two states, as IC3 needs it. A state gives each of its slots one value. For a
 * student's slot, the value is her place plus one.
 */
public interface TransitionSystem {
  /** In a goal, the value of a slot that may hold anything. */
  int ANY = -1;

  int slots();

  int values();

  /** The literal for a slot's value before the step. */
  int before(int slot, int value);

  int after(int slot, int value);

  static int[] state(Matching matching) {
    return Arrays.stream(matching.places()).map(place -> place + 1).toArray();
  }

  /** The matching in a state's first slots. */
  static Matching matching(Problem problem, int[] state) {
    return Matching.of(
        problem, Arrays.stream(state, 0, problem.studentCount()).map(value -> value - 1).toArray());
  }
}
