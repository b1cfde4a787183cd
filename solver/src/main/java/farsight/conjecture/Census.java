package farsight.conjecture;

import farsight.limit.Limit;
import java.util.Optional;

/**
 * Counts of labelled profiles. If a limit stopped the work, they are exact for the part covered.
 *
 * @param profiles those covered
 * @param problems those of the profiles that meet the conditions
 * @param failures those of the problems on which the claim fails
 */
public record Census(
    long profiles, long problems, long failures, String basis, Optional<Limit> stoppedBy) {
  /** Whether every profile of the shape was covered. */
  public boolean complete() {
    return stoppedBy.isEmpty();
  }
}
