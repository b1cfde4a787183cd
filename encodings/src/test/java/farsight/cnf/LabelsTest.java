package farsight.cnf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.pinned.ClosingFormulas;
import farsight.pinned.Labels;
import farsight.pinned.PathFormula;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Without one labelled requirement, the formula allows just what that requirement forbids. */
class LabelsTest {
  private static Set<String> enoughToDrop(Problem problem, Rules rules, String ends, int length) {
    List<Matching> pair = Digits.matchings(problem, ends);
    Cnf cnf = Models.cnf();
    Labels labels = Labels.tracking(cnf);
    PathFormula.bounded(cnf, problem, rules, pair.get(0), pair.get(1), length, labels);
    Models models = new Models(cnf);
    int[] all = Cnf.toArray(labels.selectors().values());
    assertFalse(models.exist(all));
    Set<String> enough = new TreeSet<>();
    labels
        .selectors()
        .forEach(
            (it, selector) -> {
              if (models.exist(Arrays.stream(all).filter(other -> other != selector).toArray())) {
                enough.add(
                    it.rule()
                        + " "
                        + (it.student().orElse(-1) + 1)
                        + " "
                        + (it.school().orElse(-1) + 1));
              }
            });
    return enough;
  }

  @Test
  void onlyTheLeaverWhoIsNotOutrankedStandsInTheWay() {
    assertEquals(
        Set.of("PRIORITY 2 2"),
        enoughToDrop(Digits.problem("21 12", "11", "21 21"), Rules.paper(), "12 21", 1));
  }

  @Test
  void aLeaversLabelDoesNotBindThoseWhoStay() {
    assertEquals(
        Set.of("PRIORITY 1 1"),
        enoughToDrop(Digits.problem("1 1 1", "2", "123"), Rules.paper(), "11- -11", 1));
  }

  @Test
  void consentAndTheCoalitionLimitHaveTheirOwnLabels() {
    assertEquals(
        Set.of("ENTRY 1 0"),
        enoughToDrop(Digits.problem("- 1", "2", "12"), Rules.paper(), "-- 11", 1));
    assertEquals(
        Set.of("DEPARTURE 1 1"),
        enoughToDrop(Digits.problem("1 2", "11", "12 12"), Rules.paper(), "1- -2", 1));
    assertEquals(
        Set.of("COALITION 0 0", "ENTRY 1 0", "ENTRY 2 0"),
        enoughToDrop(
            Digits.problem("1 1", "2", "12"), Rules.paper().withMaxCoalition(1), "-- 11", 1));
  }

  @Test
  void theOtherFormulasNameTheirLiteralsToo() {
    Problem problem = Digits.example(2);
    Matching empty = Matching.empty(problem);
    Cnf cnf = Models.cnf();
    List<String> legend =
        ClosingFormulas.escape(cnf, problem, Rules.paper(), empty, new NoPath.Invariant(List.of()));
    assertTrue(legend.stream().anyMatch(it -> it.endsWith(" after the move, i3 is at s2")));
    assertEquals(
        2 * 9, ClosingFormulas.ending(cnf, problem, Rules.paper().withHorizon(1), empty, 2).size());
    assertEquals(
        cnf.clauses().stream().flatMapToInt(Arrays::stream).map(Math::abs).max().orElseThrow(),
        cnf.variableCount());
  }
}
