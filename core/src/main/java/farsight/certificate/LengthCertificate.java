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
  Kind kind();

  /** The kinds, named as in JSON, for switches that must cover them all. */
  enum Kind {
    DIRECT_MOVE,
    ENTRANTS,
    ACTIONS,
    BEYOND_HORIZON,
    ROUND,
    LAST_RELEASE,
    HALL,
    BOTTLENECK
  }

  /** The start has no move to the target. */
  record DirectMove() implements LengthCertificate {
    @Override
    public Kind kind() {
      return Kind.DIRECT_MOVE;
    }
  }

  /** Too many students must enter a school. */
  record Entrants() implements LengthCertificate {
    @Override
    public Kind kind() {
      return Kind.ENTRANTS;
    }
  }

  /** Students must act too often, to displace others and to take their seats. */
  record Actions() implements LengthCertificate {
    @Override
    public Kind kind() {
      return Kind.ACTIONS;
    }
  }

  /** There is no fully farsighted path, so none as short as the horizon. */
  record BeyondHorizon(NoPath obstacle) implements LengthCertificate {
    @Override
    public Kind kind() {
      return Kind.BEYOND_HORIZON;
    }
  }

  /** This stuck student is displaced late. */
  record Round(int student, Map<Integer, Integer> rounds) implements LengthCertificate {
    @Override
    public Kind kind() {
      return Kind.ROUND;
    }
  }

  /** This school lets a student go late. */
  record LastRelease(int school, Map<Integer, Integer> rounds) implements LengthCertificate {
    @Override
    public Kind kind() {
      return Kind.LAST_RELEASE;
    }
  }

  /** On a path of so many moves, too few students could fill these seats after the first. */
  record Hall(int moves, List<Seat> seats, Map<Integer, Integer> rounds)
      implements LengthCertificate {
    @Override
    public Kind kind() {
      return Kind.HALL;
    }
  }

  /** Too few of the school's {@code top} highest students can displace the others among them. */
  record Bottleneck(int school, int top) implements LengthCertificate {
    @Override
    public Kind kind() {
      return Kind.BOTTLENECK;
    }
  }

  /** The seat of a school's k-th highest student, counted from 1. */
  record Seat(int school, int k) {}
}
