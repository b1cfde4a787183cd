package farsight.path;

import farsight.limit.LimitReached;
import farsight.problem.Internal;
import java.util.List;

/**
 * How far the students look ahead, as far as a proof or an algorithm must tell the cases apart.
 * Every lemma, checker, construction and engine names the kinds that it supports, one by one. So a
 * kind that is added here is refused everywhere until someone has shown that it works.
 */
@Internal
public enum Foresight {
  /** Every student looks to the end of the path. */
  FULL,
  /** Every student looks only at the next matching. */
  MYOPIC,
  /** Every student looks the same number of moves ahead, which is 2 or more. */
  HORIZON,
  /** Some students look only at the next matching, and the others to the end. */
  MIXED,
  /** Some students look only at the next matching, and the others 2 or more moves ahead. */
  MIXED_HORIZON;

  /** Whether a move depends only on its two matchings and the end, so that loops can be cut. */
  public boolean isMemoryless() {
    return switch (this) {
      case FULL, MYOPIC, MIXED -> true;
      case HORIZON, MIXED_HORIZON -> false;
    };
  }

  /** Throws {@link LimitReached} unless this is one of the kinds that the method supports. */
  public void require(String method, Foresight... supported) {
    if (!List.of(supported).contains(this)) {
      throw LimitReached.size(method + " does not support this kind of foresight");
    }
  }
}
