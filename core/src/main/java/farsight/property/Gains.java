package farsight.property;

import farsight.problem.Internal;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * Who gains and who loses by a matching, as against a baseline.
 *
 * @param tied those who change schools, but had ranked the two equally before a lottery
 */
@Internal
public record Gains(List<Integer> better, List<Integer> worse, List<Integer> tied) {
  public static Gains of(Problem problem, Matching baseline, Matching matching) {
    Gains gains = new Gains(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < problem.studentCount(); i++) {
      int before = baseline.place(i);
      int after = matching.place(i);
      if (before != after) {
        (problem.ties().joins(i, before, after)
                ? gains.tied
                : problem.prefers(i, after, before) ? gains.better : gains.worse)
            .add(i);
      }
    }
    return new Gains(List.copyOf(gains.better), List.copyOf(gains.worse), List.copyOf(gains.tied));
  }
}
