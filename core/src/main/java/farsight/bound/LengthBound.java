package farsight.bound;

import farsight.certificate.LengthCertificate;
import farsight.lemma.Lemma;
import farsight.path.NoPath;

/** A proved lower bound on the length of every path between two matchings, as data and in words. */
public record LengthBound(int length, LengthCertificate certificate, String argument) {
  static final LengthBound TRIVIAL =
      new LengthBound(1, new LengthCertificate.Entrants(), "a path has at least one move");

  public Lemma lemma() {
    return switch (certificate.kind()) {
      case DIRECT_MOVE, ENTRANTS -> Lemma.ENTRANTS;
      case ACTIONS -> Lemma.ACTIONS;
      case BEYOND_HORIZON ->
          Lemma.behind(((LengthCertificate.BeyondHorizon) certificate).obstacle());
      case ROUND -> Lemma.ROUNDS;
      case LAST_RELEASE -> Lemma.LAST_RELEASE;
      case HALL -> Lemma.HALL;
      case BOTTLENECK -> Lemma.BOTTLENECK;
    };
  }

  public NoPath asReason() {
    return new NoPath.TooShort(
        length, "A path needs at least " + length + " moves: " + argument + ".");
  }

  LengthBound atMost(int most) {
    return new LengthBound(Math.min(length, most), certificate, argument);
  }

  LengthBound max(LengthBound other) {
    return other.length > length ? other : this;
  }
}
