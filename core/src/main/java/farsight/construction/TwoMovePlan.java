package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Displacers;
import farsight.bound.FirstMove;
import farsight.bound.Incentives;
import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A fully farsighted path of two moves. In the first, the schools with stuck students overflow, and
 * the other schools let go whoever would rather be elsewhere.
 */
final class TwoMovePlan {
  private TwoMovePlan() {}

  static Optional<List<Matching>> from(
      Incentives incentives, Rules rules, Matching start, Budget budget) {
    Problem problem = incentives.problem();
    FirstMove move = new FirstMove(incentives, rules, start, budget);
    List<List<Integer>> rosters = start.rosters(problem);
    Map<Integer, List<Displacers.Slot>> seated = new TreeMap<>();
    for (int s = 0; s < rosters.size(); s++) {
      int school = s;
      if (rosters.get(s).stream().anyMatch(i -> incentives.stuck(i, school))) {
        boolean overflows = rosters.get(s).stream().anyMatch(i -> incentives.mustMoveOn(i, school));
        Optional<List<Displacers.Slot>> slots =
            move.seat(s, overflows ? problem.capacity(s) : rosters.get(s).size(), true);
        if (slots.isEmpty()) {
          return Optional.empty();
        }
        seated.put(s, slots.get());
      }
    }
    PathBuilder builder = new PathBuilder(problem, start);
    WidePlan.letGo(builder, incentives, s -> true);
    seated.keySet().forEach(s -> rosters.get(s).forEach(i -> builder.put(i, UNASSIGNED)));
    seated.forEach((s, slots) -> slots.forEach(slot -> builder.put(slot.student(), s)));
    builder.move();
    return Optional.of(WidePlan.sitDown(builder, incentives));
  }
}
