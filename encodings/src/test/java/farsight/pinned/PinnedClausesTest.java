package farsight.pinned;

import static org.junit.jupiter.api.Assertions.assertEquals;

import farsight.cnf.Cnf;
import farsight.limit.Budget;
import farsight.path.NoPath;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** If this fails, users' stored proofs no longer verify. Mend the code, and never the number. */
class PinnedClausesTest {
  @Test
  void theClausesAreThoseOfTheStoredProofs() throws IOException {
    StringWriter all = new StringWriter();
    for (int k = 0; k < 300; k++) {
      Random random = RandomProblems.draw(1, k);
      int[] capacities = random.ints(1 + random.nextInt(3), 0, 5).toArray();
      Problem problem =
          RandomProblems.generate(1 + random.nextInt(6), capacities, 1 + k % 3, 0, random);
      Rules rules =
          Rules.of(List.of(RuleSet.PAPER, RuleSet.LITERAL, RuleSet.STRICT).get(random.nextInt(3)));
      rules = random.nextBoolean() ? rules : rules.withHorizon(1 + random.nextInt(3));
      rules = random.nextBoolean() ? rules : rules.withMaxCoalition(1 + random.nextInt(3));
      rules = random.nextBoolean() ? rules : rules.withMyopic(problem, List.of(0));
      Matching from = RandomProblems.matching(problem, random);
      Matching to = RandomProblems.matching(problem, random);
      Cnf cnf = new Cnf(Budget.unlimited());
      Labels labels = k % 4 == 0 ? Labels.tracking(cnf) : Labels.none();
      PathFormula.bounded(cnf, problem, rules, from, to, 1 + random.nextInt(4), labels);
      if (rules.foresight().isMemoryless()) {
        NoPath.Placement stays = new NoPath.Placement(0, from.place(0));
        ClosingFormulas.escape(
            cnf, problem, rules, to, new NoPath.Invariant(List.of(List.of(stays))));
      } else {
        ClosingFormulas.ending(cnf, problem, rules, to, 3);
      }
      cnf.write(all);
    }
    assertEquals(1370284059, all.toString().hashCode());
  }
}
