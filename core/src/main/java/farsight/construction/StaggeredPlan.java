package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Displacers;
import farsight.bound.Incentives;
import farsight.limit.Budget;
import farsight.limit.Tuning;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fully farsighted path of three moves, for when one move cannot displace everyone who is stuck.
 * An <em>early</em> school displaces its stuck students in the first move and lets the others go in
 * the second. A <em>late</em> school does so the other way round, with entrants low enough for its
 * final students to displace them in the third.
 */
final class StaggeredPlan {

  private final Problem problem;
  private final Incentives incentives;
  private final EntrantPolicy policy;
  private final Budget budget;
  private final List<List<Integer>> targets;

  StaggeredPlan(Incentives incentives, EntrantPolicy policy, Budget budget) {
    this.problem = incentives.problem();
    this.incentives = incentives;
    this.policy = policy;
    this.budget = budget;
    targets = incentives.target().rosters(problem);
  }

  /**
   * Schools are made early in turn, while they can be. One that fails as late gets an earlier turn.
   */
  Optional<List<Matching>> from(Matching start) {
    List<List<Integer>> rosters = start.rosters(problem);
    List<Integer> turns =
        IntStream.range(0, rosters.size())
            .filter(s -> !stuck(rosters.get(s), s).isEmpty())
            .boxed()
            .toList();
    for (int attempt = 0; attempt < budget.tuned(Tuning.STAGGERINGS); attempt++) {
      PathBuilder builder = new PathBuilder(problem, start);
      List<Integer> late = firstMove(builder, turns);
      List<Integer> failed = secondMove(builder, late);
      if (failed.isEmpty()) {
        return Optional.of(WidePlan.sitDown(builder, incentives));
      }
      if (failed.contains(turns.get(0)) && attempt > 0) {
        break;
      }
      turns = Stream.concat(failed.stream(), turns.stream()).distinct().toList();
    }
    return Optional.empty();
  }

  /** Returns the late schools. */
  private List<Integer> firstMove(PathBuilder builder, List<Integer> turns) {
    Matching now = builder.last();
    Overflows early =
        new Overflows(
            incentives,
            now,
            (j, s) -> policy.mayEnter(incentives, j, now.place(j), s),
            incentives::stuck,
            budget);
    List<Integer> late = turns.stream().filter(s -> !early.add(s, true)).toList();
    WidePlan.letGo(builder, incentives, s -> !early.includes(s));
    early.putInto(builder);
    builder.move();
    return late;
  }

  /** Returns the late schools that lack entrants. The move is made only if there is none. */
  private List<Integer> secondMove(PathBuilder builder, List<Integer> late) {
    Matching now = builder.last();
    List<List<Integer>> rosters = now.rosters(problem);
    Set<Integer> overflowing = new HashSet<>(late);
    Displacers displacers =
        new Displacers(
            problem,
            (j, s) ->
                !overflowing.contains(now.place(j))
                    && policy.mayEnter(incentives, j, now.place(j), s),
            budget);
    Map<Integer, List<Displacers.Slot>> entrants = new TreeMap<>();
    late.forEach(
        s -> entrants(s, rosters.get(s), displacers).ifPresent(slots -> entrants.put(s, slots)));
    if (entrants.size() == late.size()) {
      WidePlan.letGo(builder, incentives, s -> !overflowing.contains(s));
      late.forEach(s -> stuck(rosters.get(s), s).forEach(i -> builder.put(i, UNASSIGNED)));
      entrants.forEach((s, slots) -> slots.forEach(slot -> builder.put(slot.student(), s)));
      builder.move();
    }
    return late.stream().filter(s -> !entrants.containsKey(s)).toList();
  }

  /** The k-th entrant outranks the k-th stuck student, and is no higher than the k-th to come. */
  private Optional<List<Displacers.Slot>> entrants(
      int school, List<Integer> roster, Displacers displacers) {
    List<Integer> stuck = stuck(roster, school);
    List<Integer> toCome = targets.get(school).stream().filter(i -> !roster.contains(i)).toList();
    List<Displacers.Slot> slots = new ArrayList<>();
    for (int k = 0; k < stuck.size() || roster.size() + k <= problem.capacity(school); k++) {
      Optional<Displacers.Slot> slot =
          displacers.between(
              school,
              k < toCome.size()
                  ? problem.priorityRank(school, toCome.get(k))
                  : problem.studentCount(),
              k < stuck.size()
                  ? problem.priorityRank(school, stuck.get(k))
                  : problem.studentCount());
      if (slot.isEmpty()) {
        slots.forEach(displacers::release);
        return Optional.empty();
      }
      slots.add(slot.get());
    }
    return Optional.of(slots);
  }

  private List<Integer> stuck(List<Integer> roster, int school) {
    return roster.stream().filter(i -> incentives.stuck(i, school)).toList();
  }
}
