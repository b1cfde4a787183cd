package farsight.certificate;

import farsight.path.NoPath;
import farsight.problem.Internal;
import java.util.List;
import java.util.Map;

/**
 * The evidence for a lower bound on the length of a path, as docs/lemmas.md describes it. A map of
 * rounds leads from a student to the round of the closure before which she is not freed.
 */
@Internal
public sealed interface LengthCertificate {
  /** The start has no move to the target. */
  record DirectMove() implements LengthCertificate {}

  /** Too many students must enter a school. */
  record Entrants() implements LengthCertificate {}

  /** Students must act too often, to displace others and to take their seats. */
  record Actions() implements LengthCertificate {}

  /** There is no fully farsighted path, so none as short as the horizon. */
  record BeyondHorizon(NoPath obstacle) implements LengthCertificate {}

  /** This stuck student is displaced late. */
  record Round(int student, Map<Integer, Integer> rounds) implements LengthCertificate {}

  /** This school lets a student go late. */
  record LastRelease(int school, Map<Integer, Integer> rounds) implements LengthCertificate {}

  /** On a path of so many moves, too few students could fill these seats after the first. */
  record Hall(int moves, List<Seat> seats, Map<Integer, Integer> rounds)
      implements LengthCertificate {}

  /** Too few of the school's {@code top} highest students can displace the others among them. */
  record Bottleneck(int school, int top) implements LengthCertificate {}

  /** The seat of a school's k-th highest student, counted from 1. */
  record Seat(int school, int k) {}
}
