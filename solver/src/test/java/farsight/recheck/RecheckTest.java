package farsight.recheck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.answer.Provenance;
import farsight.engine.Context;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.limit.Setup;
import farsight.limit.Tuning;
import farsight.mechanism.StandardMechanism;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RecheckTest {
  private static final Problem PROBLEM =
      RandomProblems.generate(4, new int[] {2, 1, 1}, 3, 0.5, RandomProblems.draw(1, 0));
  private static final Matching TTC = StandardMechanism.TTC.apply(PROBLEM);

  /** Under a horizon, only an engine can list the starts of the paths to a matching. */
  private static Recheck recheck(Budget budget) {
    return new Recheck(
        new Context(PROBLEM, Rules.paper().withHorizon(2), budget),
        new Origin(Set.of(Provenance.Encoding.SAT)));
  }

  @Test
  void countedStepsDecideWhichMethodRuns() {
    Recheck patient = recheck(Budget.unlimited());
    Recheck hasty =
        recheck(
            Budget.unlimited()
                .with(
                    new Setup(
                        Map.of(Tuning.RECHECK_DIRECT_STEPS, 1),
                        Set.of(),
                        Optional.empty(),
                        Map.of())));
    assertEquals(patient.reachTo(TTC), hasty.reachTo(TTC));
    assertTrue(patient.isIndependent());
    assertFalse(hasty.isIndependent());
  }

  @Test
  void whenTimeRunsOutNoOtherMethodTakesOver() {
    Recheck late = recheck(Budget.start(Optional.of(Duration.ofNanos(1)), line -> {}));
    assertEquals(
        Limit.Kind.TIME, assertThrows(LimitReached.class, () -> late.reachTo(TTC)).limit().kind());
    assertEquals(List.of(), late.takeMethods());
  }
}
