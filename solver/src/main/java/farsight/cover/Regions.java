package farsight.cover;

import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import java.util.Optional;

/**
 * The starts that still need a path to a set. If each of them has one, every matching outside the
 * set has.
 */
sealed interface Regions permits HaltedStarts, KnownSuffixes {
  UnknownMatching start();

  /** Takes note of a path to a member. */
  void add(ImprovingPath path);

  /**
   * Rules out this start if the paths so far can. Otherwise it gives a matching that needs a new
   * path.
   */
  Optional<Matching> cover(Matching guess);
}
