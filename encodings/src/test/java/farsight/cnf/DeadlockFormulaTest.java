package farsight.cnf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.direct.Phi;
import farsight.limit.Budget;
import farsight.path.RuleMix;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeadlockFormulaTest {
  /** The test is only sufficient, so the counts pin down that it has not grown weaker. */
  @ParameterizedTest
  @CsvSource({"true, 13416 of 14692", "false, 4403 of 5389"})
  void mayFailWheneverThereIsNoPathAndSeldomOtherwise(boolean targetKnown, String strength) {
    List<Rules> mix = new ArrayList<>(RuleMix.farsighted());
    mix.addAll(Collections.nCopies(8, Rules.paper()));
    int paths = 0;
    int shown = 0;
    for (Sample sample : Sample.of(mix, 20, 4, 3).toList()) {
      Problem problem = sample.problem();
      Matching matching = sample.any();
      Cnf cnf = Models.cnf();
      Layer guess = Layer.unknown(cnf, problem);
      Layer known = Layer.known(cnf, problem, matching);
      DeadlockFormula test =
          targetKnown
              ? new DeadlockFormula(
                  cnf, problem, sample.rules(), guess, known, Efficiency.holds(problem, matching))
              : new DeadlockFormula(cnf, problem, sample.rules(), known, guess, false);
      cnf.add(test.mayFail());
      guess.exclude(matching);
      Models models = new Models(cnf);
      Phi phi = Phi.of(problem, sample.rules(), Budget.unlimited());
      int index = sample.space().indexOf(matching);
      BitSet joined = targetKnown ? phi.starts(index) : phi.ends(index);
      for (int other = 0; other < phi.size(); other++) {
        boolean mayFail = models.exist(guess.is(sample.space().matching(other)));
        assertTrue(other == index ? !mayFail : mayFail || joined.get(other), sample::toString);
        paths += joined.get(other) ? 1 : 0;
        shown += joined.get(other) && !mayFail ? 1 : 0;
      }
    }
    assertEquals(strength, shown + " of " + paths);
  }
}
