package farsight.mechanism;

import farsight.limit.Budget;
import farsight.problem.Internal;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * One stage of EADAM.
 *
 * @param matching DA's outcome among the students who remain, with the others at their final places
 * @param layer the students whom the stage settles
 */
@Internal
public record EadamStage(Matching matching, List<Integer> layer) {
  /** The stages in order. The matching of the last is EADAM's outcome. */
  public static List<EadamStage> of(Problem problem, Waivers waivers, Budget budget) {
    List<EadamStage> stages = new ArrayList<>();
    DeferredAcceptance.efficiencyAdjusted(
        problem,
        waivers,
        new Rounds(problem, budget),
        (places, layer) ->
            stages.add(new EadamStage(Matching.of(problem, places), List.copyOf(layer))));
    return stages;
  }
}
