package farsight.bound;

import farsight.lemma.Lemma;
import farsight.path.NoPath;

/** A proved lower bound on the length of every path between two matchings, and its argument. */
public record LengthBound(int length, Lemma lemma, String argument) {
  static final LengthBound TRIVIAL =
      new LengthBound(1, Lemma.ENTRANTS, "a path has at least one move");

  public NoPath asReason() {
    return new NoPath.TooShort(length, argument);
  }

  LengthBound atMost(int most) {
    return new LengthBound(Math.min(length, most), lemma, argument);
  }

  LengthBound max(LengthBound other) {
    return other.length > length ? other : this;
  }
}
