package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Displacers;
import farsight.bound.Incentives;
import farsight.limit.Budget;
import farsight.limit.Tuning;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A path without a horizon, for coalitions of any size. A student is <em>in the way</em> if she
 * holds a seat that is not hers in the target and will not leave it, because she is stuck or
 * myopic. Each move displaces as many of those as a bipartite matching allows, if possible by
 * farsighted entrants who will not be stuck in turn. Then all leave, and all take their seats.
 */
final class WidePlan {
  private final Problem problem;
  private final Incentives incentives;
  private final Rules rules;
  private final EntrantPolicy policy;
  private final Budget budget;
  private final PathBuilder builder;

  WidePlan(
      Incentives incentives, Rules rules, EntrantPolicy policy, Matching start, Budget budget) {
    this.problem = incentives.problem();
    this.incentives = incentives;
    this.rules = rules;
    this.policy = policy;
    this.budget = budget;
    builder = new PathBuilder(problem, start);
  }

  Optional<List<Matching>> build() {
    for (int moves = 0; students().anyMatch(i -> isInTheWay(i, builder.place(i))); moves++) {
      if (moves > budget.tuned(Tuning.WIDE_MOVES)
          || !(displace(false) || stepOut() || moveUp() || displaceIdle() || displace(true))) {
        return Optional.empty();
      }
    }
    return Optional.of(finish());
  }

  private boolean isInTheWay(int student, int place) {
    return incentives.stuck(student, place)
        || (rules.isMyopic(student)
            && place != UNASSIGNED
            && place != incentives.target().place(student));
  }

  /** With {@code daring}, an entrant may get stuck, below someone who could displace her later. */
  private boolean displace(boolean daring) {
    Matching now = builder.last();
    int[] highestSafe =
        IntStream.range(0, daring ? problem.schoolCount() : 0)
            .map(incentives::highestSafeRank)
            .toArray();
    return overflow(
        this::isInTheWay,
        (j, s) ->
            daring
                ? policy.mayLeave(incentives, j, now.place(j))
                    && problem.priorityRank(s, j) >= highestSafe[s]
                : policy.mayEnter(incentives, j, now.place(j), s));
  }

  /**
   * Where actors must gain, a student who has her seat never acts. Once she is displaced she gains
   * by acting, and may outrank one who is in the way. Those who displace her must be able to leave
   * again.
   */
  private boolean displaceIdle() {
    Matching now = builder.last();
    return policy != EntrantPolicy.ANYONE
        && overflow(
            (i, s) -> !rules.isMyopic(i) && !incentives.gains(i, s),
            (j, s) -> EntrantPolicy.LASTING_GAINERS.mayEnter(incentives, j, now.place(j), s));
  }

  private boolean overflow(BiPredicate<Integer, Integer> unwanted, Displacers.MayEnter mayEnter) {
    Overflows overflows =
        new Overflows(
            incentives,
            builder.last(),
            (j, s) -> !rules.isMyopic(j) && mayEnter.test(j, s),
            unwanted,
            budget);
    boolean any = false;
    for (int s = 0; s < problem.schoolCount(); s++) {
      any |= overflows.add(s, false);
    }
    overflows.putInto(builder);
    builder.move();
    return any;
  }

  /** Free students leave the schools where someone is in the way, to displace her or others. */
  private boolean stepOut() {
    Matching now = builder.last();
    Set<Integer> contested =
        students()
            .filter(i -> isInTheWay(i, now.place(i)))
            .mapToObj(now::place)
            .collect(Collectors.toSet());
    students()
        .filter(j -> contested.contains(now.place(j)) && mayLeave(j))
        .forEach(j -> builder.put(j, UNASSIGNED));
    return hasMoved(now);
  }

  /**
   * Myopic students go straight to their seats where those are free. Where they are not, others
   * make room.
   */
  private boolean moveUp() {
    Matching now = builder.last();
    int[] sizes = now.sizes(problem);
    Set<Integer> wanted = new HashSet<>();
    for (int i :
        students()
            .filter(
                i ->
                    rules.isMyopic(i)
                        && now.place(i) != UNASSIGNED
                        && incentives.gains(i, now.place(i)))
            .toArray()) {
      int seat = incentives.target().place(i);
      if (seat == UNASSIGNED || sizes[seat]++ < problem.capacity(seat)) {
        builder.put(i, seat);
      } else {
        wanted.add(seat);
      }
    }
    students()
        .filter(
            j -> wanted.contains(now.place(j)) && incentives.gains(j, now.place(j)) && mayLeave(j))
        .forEach(j -> builder.put(j, UNASSIGNED));
    return hasMoved(now);
  }

  private boolean mayLeave(int student) {
    return !rules.isMyopic(student)
        && policy.mayLeave(incentives, student, builder.place(student))
        && !incentives.stuck(student, UNASSIGNED);
  }

  private boolean hasMoved(Matching before) {
    builder.move();
    return !builder.last().equals(before);
  }

  private IntStream students() {
    return IntStream.range(0, problem.studentCount());
  }

  /** Whoever is not at her seat leaves; then all sit down. */
  private List<Matching> finish() {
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
