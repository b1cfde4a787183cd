package farsight.construction;

import farsight.bound.Incentives;
import farsight.limit.Budget;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How each student who does not see the end can be got out of a place that she prefers to the
 * target's. It follows Result 8, but asks for as many helpers as a school has seats, so that they
 * can always make it overflow.
 */
final class Evictions {
  /** A safe place has depth 0, and a place that cannot be undone has this. */
  static final int NEVER = Integer.MAX_VALUE;

  /**
   * She is displaced at the school, which is her place or one that she first climbs to. The helper
   * outranks her there, and the helper's own place there has a smaller depth.
   */
  record Eviction(int depth, int school, int helper) {}

  private final Incentives incentives;
  private final Problem problem;

  /** By student and rank, for the places that she prefers to the target's. */
  private final @Nullable Eviction[][] evictions;

  Evictions(Incentives incentives, Budget budget) {
    this.incentives = incentives;
    problem = incentives.problem();
    evictions = new Eviction[problem.studentCount()][];
    Arrays.setAll(
        evictions, i -> new Eviction[problem.preferenceRank(i, incentives.target().place(i))]);
    // A climb costs more moves than a displacement on the spot, so it is the last resort.
    for (int depth = 1; deepen(depth, false) || deepen(depth, true); depth++) {
      budget.check();
    }
  }

  private boolean deepen(int depth, boolean climbing) {
    boolean grown = false;
    for (int s = 0; s < problem.schoolCount(); s++) {
      int school = s;
      int[] helpers =
          IntStream.range(0, evictions.length)
              .map(rank -> problem.studentAt(school, rank))
              .filter(i -> depth(i, school) < depth)
              .limit(problem.capacity(s))
              .toArray();
      if (helpers.length > 0 && helpers.length == problem.capacity(s)) {
        for (int rank = problem.priorityRank(s, helpers[0]) + 1; rank < evictions.length; rank++) {
          grown |= note(problem.studentAt(s, rank), new Eviction(depth, s, helpers[0]), climbing);
        }
      }
    }
    return grown;
  }

  private boolean note(int student, Eviction eviction, boolean climbing) {
    boolean grown = false;
    int first = problem.preferenceRank(student, eviction.school());
    for (int rank = first;
        rank < evictions[student].length && (climbing || rank == first);
        rank++) {
      if (evictions[student][rank] == null) {
        evictions[student][rank] = eviction;
        grown = true;
      }
    }
    return grown;
  }

  /** Empty if she is safe there, or cannot be got out. */
  Optional<Eviction> of(int student, int place) {
    return incentives.stuck(student, place)
        ? Optional.ofNullable(evictions[student][problem.preferenceRank(student, place)])
        : Optional.empty();
  }

  int depth(int student, int place) {
    return of(student, place)
        .map(Eviction::depth)
        .orElse(incentives.stuck(student, place) ? NEVER : 0);
  }
}
