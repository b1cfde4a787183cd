package farsight.bound;

import farsight.certificate.LengthCertificate;
import farsight.lemma.Premises;
import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A bound on length from the flow through the top of one school's priority order (Lemma 15). The
 * students there who will not leave must be displaced by the few others up there, and each of those
 * can enter only every second move.
 */
final class Bottleneck {
  private final Problem problem;
  private final Incentives incentives;
  private final Matching from;
  private final boolean strict;

  Bottleneck(Incentives incentives, Rules rules, Matching from) {
    this.incentives = incentives;
    this.from = from;
    problem = incentives.problem();
    strict = Premises.actorsMustGain(rules);
  }

  LengthBound best(Budget budget) {
    List<List<Integer>> before = from.rosters(problem);
    List<List<Integer>> after = incentives.target().rosters(problem);
    LengthBound best = LengthBound.TRIVIAL;
    for (int s = 0; s < before.size(); s++) {
      budget.check();
      best = before.get(s).isEmpty() ? best : best.max(at(s, before.get(s), after.get(s)));
    }
    return best;
  }

  private LengthBound at(int school, List<Integer> before, List<Integer> after) {
    LengthBound best = LengthBound.TRIVIAL;
    // For each helper, the moves at the two ends of a path in which she cannot enter.
    List<Integer> lost = new ArrayList<>();
    int needed = 0;
    int lowest = problem.priorityRank(school, before.get(before.size() - 1));
    // With more helpers than occupants, each need enter only once, and the other lemmas say more.
    for (int rank = 0; rank <= lowest && lost.size() < before.size(); rank++) {
      int j = problem.studentAt(school, rank);
      if (incentives.willing(j, school, strict)) {
        boolean late = from.place(j) == school || !incentives.willing(j, from.place(j), strict);
        boolean needsRelease =
            after.size() == problem.capacity(school) && problem.outranks(school, j, after.get(0));
        lost.add(
            (late ? 1 : 0) + (incentives.target().place(j) == school ? 0 : needsRelease ? 2 : 1));
      } else {
        needed +=
            (from.place(j) == school ? 1 : 0) - (incentives.target().place(j) == school ? 1 : 0);
        if (needed > lost.size() && !lost.isEmpty()) {
          best =
              best.max(
                  new LengthBound(
                      moves(lost, needed),
                      new LengthCertificate.Bottleneck(school, rank + 1),
                      "%s of the %s highest students at %s must be displaced there, and only %s others are so high, each of whom can enter every second move"
                          .formatted(needed, rank + 1, problem.schoolName(school), lost.size())));
        }
      }
    }
    return best;
  }

  private static int moves(List<Integer> lost, int entries) {
    return IntStream.iterate(1, length -> length + 1)
        .filter(
            length ->
                lost.stream().mapToInt(it -> Math.max(0, length - it + 1) / 2).sum() >= entries)
        .findFirst()
        .orElseThrow();
  }
}
