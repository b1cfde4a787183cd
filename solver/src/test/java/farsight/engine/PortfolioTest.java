package farsight.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.sat.SatBackend;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PortfolioTest {
  /** The second core's solver waits until the first core waits for it, and then interrupts that. */
  @Test
  void anInterruptReachesTheSecondCoreAndKeepsWhatIsEstablished() {
    Thread asking = Thread.currentThread();
    Budget budget = Budget.start(Optional.of(Duration.ofMinutes(1)), line -> {});
    SatBackend backend =
        (cnf, own) -> {
          for (boolean sent = false; !Thread.currentThread().equals(asking); own.check()) {
            if (!sent && asking.getState() == Thread.State.WAITING) {
              asking.interrupt();
              sent = true;
            }
          }
          return SatBackend.SAT4J.open(cnf, own);
        };
    Problem problem = Digits.example(1);
    List<Matching> ends = Digits.matchings(problem, "1213 1321");
    PathMethod method = Portfolio::settle;
    Answer<FoundPath, NoPath> answer =
        method.answer(
            new Context(problem, Rules.paper(), budget, backend),
            ends.get(0),
            ends.get(1),
            9,
            true);
    assertTrue(Thread.interrupted());
    assertEquals(Limit.Kind.INTERRUPTED, answer.stoppedBy().orElseThrow().kind());
    assertFalse(((Answer.Yes<FoundPath, NoPath>) answer).witness().shortest());
  }
}
