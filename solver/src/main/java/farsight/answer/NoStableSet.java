package farsight.answer;

import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import java.util.List;

/** Why no farsighted stable set holds the required matchings. */
public sealed interface NoStableSet {
  /** This path joins two of them. */
  record Joined(ImprovingPath path) implements NoStableSet {}

  /**
   * The matching reaches none of them. So it must be a member itself or reach one, and each such
   * cover fails.
   *
   * @param allListed false if the covers are examples, and a solver ruled out the others in bulk
   */
  record Uncoverable(Matching matching, List<Cover> covers, boolean allListed)
      implements NoStableSet {
    public Uncoverable {
      covers = List.copyOf(covers);
    }
  }

  /** A matching that would cover the uncovered one, and what keeps it out. */
  record Cover(Matching matching, Obstacle obstacle, Matching other) {}

  /** What keeps a cover out of the set. */
  enum Obstacle {
    /** It has a path to the other matching, which is required. */
    REACHES,
    /** The other matching, which is required, has a path to it. */
    REACHED_FROM,
    /** With it as a member, the other matching is uncovered, and no way to cover that succeeds. */
    DEAD_END
  }
}
