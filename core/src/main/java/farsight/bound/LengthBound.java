package farsight.bound;

import farsight.certificate.LengthCertificate;
import farsight.lemma.Lemma;
import farsight.path.NoPath;

/** A proved lower bound on the length of every path between two matchings, as data and in words. */
public record LengthBound(int length, LengthCertificate certificate, String argument) {
  static final LengthBound TRIVIAL =
      new LengthBound(1, new LengthCertificate.Entrants(), "a path has at least one move");

  public Lemma lemma() {
    if (certificate instanceof LengthCertificate.BeyondHorizon it) {
      return Closure.lemma(it.obstacle());
    } else if (certificate instanceof LengthCertificate.Actions) {
      return Lemma.ACTIONS;
    } else if (certificate instanceof LengthCertificate.Bottleneck) {
      return Lemma.BOTTLENECK;
    } else if (certificate instanceof LengthCertificate.Round) {
      return Lemma.ROUNDS;
    } else if (certificate instanceof LengthCertificate.LastRelease) {
      return Lemma.LAST_RELEASE;
    }
    return certificate instanceof LengthCertificate.Hall ? Lemma.HALL : Lemma.ENTRANTS;
  }

  public NoPath asReason() {
    return new NoPath.TooShort(length, argument);
  }

  LengthBound atMost(int most) {
    return new LengthBound(Math.min(length, most), certificate, argument);
  }

  LengthBound max(LengthBound other) {
    return other.length > length ? other : this;
  }
}
