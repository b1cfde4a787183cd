package farsight.sweep;

import java.io.Serializable;

/**
 * What was counted before a position. All counts are of labelled profiles.
 *
 * @param profiles those covered
 * @param problems those of them that meet the conditions
 * @param failures those problems on which the claim fails
 */
public record Tally(long position, long profiles, long problems, long failures)
    implements Serializable {
  public static Tally startingAt(long position) {
    return new Tally(position, 0, 0, 0);
  }

  /** This tally, followed by that of the range which begins where this one ends. */
  public Tally then(Tally later) {
    return new Tally(
        later.position,
        profiles + later.profiles,
        problems + later.problems,
        failures + later.failures);
  }
}
