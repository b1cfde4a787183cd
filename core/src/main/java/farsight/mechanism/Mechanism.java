package farsight.mechanism;

import farsight.problem.Matching;
import farsight.problem.Problem;

/** Chooses a matching for every problem. */
@FunctionalInterface
public interface Mechanism {
  Matching apply(Problem problem);

  /**
   * Whether, on complete lists, reordering the students or the schools reorders the outcome in the
   * same way. A census may then visit one problem from each class of such problems.
   */
  default boolean ignoresNames() {
    return false;
  }
}
