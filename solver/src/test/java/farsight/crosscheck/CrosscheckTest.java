package farsight.crosscheck;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Analyzer;
import farsight.engine.Context;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class CrosscheckTest {
  private static Crosscheck with(Map<String, Opinion> panel) {
    return new Crosscheck(panel, analyzer -> analyzer, Budget.unlimited());
  }

  @Test
  void catchesAndShrinksAnEngineThatLetsSchoolsDropStudents() {
    Opinion whole = Opinions.standard().get("direct");
    Opinion direct =
        (probe, analyzer) -> probe.asksForPath() ? whole.on(probe, analyzer) : Optional.empty();
    Opinion faulty =
        (probe, analyzer) ->
            direct.on(
                probe,
                probe.rules().equals(Rules.paper())
                    ? analyzer.withRules(Rules.of(RuleSet.LITERAL))
                    : analyzer);
    Map<String, Opinion> panel = Map.of("direct", direct, "faulty", faulty);
    Crosscheck.Result result = with(panel).onRandom(150, List.of(), 1);
    assertTrue(result.counts().disagreements() > 0);
    Crosscheck.Disagreement first = result.examples().get(0);
    assertNotEquals(first.opinions().get("direct"), first.opinions().get("faulty"));
    assertEquals(2, first.probe().problem().studentCount());
  }

  @Test
  void theDeclarativeModelsRefuseWrongOutcomes() {
    Problem problem = Digits.example(1);
    Context context = Analyzer.of(problem).context();
    assertEquals(
        Optional.of("da is no model of stability"),
        MechanismCheck.faultOfDa(context, Digits.matching(problem, "1123")));
    assertEquals(
        Optional.of("it has a Pareto improvement"),
        MechanismCheck.faultOfTrading(context, StandardMechanism.DA, Matching.empty(problem)));
    Problem two = Digits.problem("12 21", "11", "21 12");
    assertEquals(
        Optional.of("a student prefers another stable matching to da"),
        MechanismCheck.faultOfDa(Analyzer.of(two).context(), Digits.matching(two, "21")));
  }

  @Test
  void anAnswerThatEndsInTheDirectSearchIsNoSecondOpinion() {
    Problem problem = Digits.example(1);
    Probe probe =
        new Probe(
            Probe.Kind.STABLE_SETS,
            problem,
            Rules.paper(),
            List.of(StandardMechanism.DA.apply(problem)),
            OptionalInt.empty());
    Map<String, Opinion> panel = Opinions.standard();
    Analyzer analyzer = Analyzer.of(problem);
    Verdict no = new Verdict.Whole(Verdict.Word.NO);
    assertEquals(
        Optional.of(new Opinion.Finding(no, Optional.of(Opinion.Source.DIRECT))),
        panel.get("auto").on(probe, analyzer));
    assertEquals(
        Optional.of(new Opinion.Finding(no, Optional.of(Opinion.Source.SHORTCUTS))),
        panel.get("auto, as on a large problem").on(probe, analyzer));
  }

  @Test
  void theStandardPanelAgrees() {
    Crosscheck.Result result = with(Opinions.standard()).onRandom(12, List.of(), 2);
    assertEquals(List.of(), result.examples());
    assertTrue(result.counts().queries() > 150);
  }
}
