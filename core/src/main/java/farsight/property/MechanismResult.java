package farsight.property;

import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.mechanism.Trace;
import farsight.problem.Internal;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;

/** A mechanism's run, and what its outcome lacks in stability and in efficiency. */
@Internal
public record MechanismResult(
    StandardMechanism mechanism,
    Trace trace,
    List<Stability.BlockingPair> blockingPairs,
    List<Efficiency.Transfer> improvingTrade) {

  public static MechanismResult of(StandardMechanism mechanism, Problem problem, Budget budget) {
    Trace trace = mechanism.trace(problem, budget);
    return new MechanismResult(
        mechanism,
        trace,
        Stability.blockingPairs(problem, trace.outcome()),
        Efficiency.improvingTrade(problem, trace.outcome()));
  }

  public Matching matching() {
    return trace.outcome();
  }
}
