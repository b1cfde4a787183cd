package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Displacers;
import farsight.bound.Incentives;
import farsight.limit.Budget;
import farsight.limit.Tuning;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A fully farsighted path for coalitions of any size. Each move displaces as many stuck students as
 * a bipartite matching allows, if possible by entrants who will not be stuck in turn. Then all
 * leave, and all take their seats.
 */
final class WidePlan {

  private final Problem problem;
  private final Incentives incentives;
  private final EntrantPolicy policy;
  private final Budget budget;

  WidePlan(Incentives incentives, EntrantPolicy policy, Budget budget) {
    this.problem = incentives.problem();
    this.incentives = incentives;
    this.policy = policy;
    this.budget = budget;
  }

  Optional<List<Matching>> from(Matching start) {
    PathBuilder builder = new PathBuilder(problem, start);
    for (int moves = 0; incentives.anyoneStuck(builder.last()); moves++) {
      if (moves > budget.tuned(Tuning.WIDE_MOVES)
          || !(displace(builder, false)
              || stepOut(builder)
              || displaceIdle(builder)
              || displace(builder, true))) {
        return Optional.empty();
      }
    }
    return Optional.of(finish(builder, incentives));
  }

  /** With {@code daring}, an entrant may get stuck, below someone who could displace her later. */
  private boolean displace(PathBuilder builder, boolean daring) {
    Matching now = builder.last();
    int[] highestSafe =
        IntStream.range(0, daring ? problem.schoolCount() : 0)
            .map(incentives::highestSafeRank)
            .toArray();
    Displacers.MayEnter mayEnter =
        (j, s) ->
            daring
                ? policy.mayLeave(incentives, j, now.place(j))
                    && problem.priorityRank(s, j) >= highestSafe[s]
                : policy.mayEnter(incentives, j, now.place(j), s);
    return overflow(builder, new Overflows(incentives, now, mayEnter, false, budget));
  }

  /**
   * Where actors must gain, a student who has her seat never acts. Once she is displaced she gains
   * by acting, and may outrank a stuck student. Those who displace her must be able to leave again.
   */
  private boolean displaceIdle(PathBuilder builder) {
    Matching now = builder.last();
    Displacers.MayEnter mayEnter =
        (j, s) -> EntrantPolicy.LASTING_GAINERS.mayEnter(incentives, j, now.place(j), s);
    return policy != EntrantPolicy.ANYONE
        && overflow(builder, new Overflows(incentives, now, mayEnter, true, budget));
  }

  private boolean overflow(PathBuilder builder, Overflows overflows) {
    boolean any = false;
    for (int s = 0; s < problem.schoolCount(); s++) {
      any |= overflows.add(s, false);
    }
    overflows.putInto(builder);
    builder.move();
    return any;
  }

  /** Free students leave the schools that hold stuck ones, to displace them there or elsewhere. */
  private boolean stepOut(PathBuilder builder) {
    Matching now = builder.last();
    List<List<Integer>> rosters = now.rosters(problem);
    for (int s = 0; s < rosters.size(); s++) {
      int school = s;
      if (rosters.get(s).stream().anyMatch(i -> incentives.stuck(i, school))) {
        rosters.get(s).stream()
            .filter(j -> policy.mayLeave(incentives, j, school) && !incentives.stuck(j, UNASSIGNED))
            .forEach(j -> builder.put(j, UNASSIGNED));
      }
    }
    builder.move();
    return !builder.last().equals(now);
  }

  /** Whoever is not at her seat leaves; then all sit down. */
  static List<Matching> finish(PathBuilder builder, Incentives incentives) {
    letGo(builder, incentives, s -> true);
    builder.move();
    return sitDown(builder, incentives);
  }

  /** Those who gain by leaving these schools leave, unless they would be stuck without a seat. */
  static void letGo(PathBuilder builder, Incentives incentives, IntPredicate schools) {
    for (int i = 0; i < incentives.problem().studentCount(); i++) {
      int place = builder.place(i);
      if (place != UNASSIGNED
          && schools.test(place)
          && incentives.gains(i, place)
          && !incentives.stuck(i, UNASSIGNED)) {
        builder.put(i, UNASSIGNED);
      }
    }
  }

  static List<Matching> sitDown(PathBuilder builder, Incentives incentives) {
    for (int i = 0; i < incentives.problem().studentCount(); i++) {
      builder.put(i, incentives.target().place(i));
    }
    builder.move();
    return builder.matchings();
  }
}
