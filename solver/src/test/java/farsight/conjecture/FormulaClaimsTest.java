package farsight.conjecture;

import static farsight.mechanism.StandardMechanism.IA;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.path.Rules;
import farsight.problem.BadInputException;
import farsight.problem.Problem;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas as the claims of a search or a census. */
class FormulaClaimsTest {
  /** Each of the 576 priority profiles comes with 16 profiles of preferences. */
  @ParameterizedTest
  @CsvSource({"ergin_acyclic, 192", "kesten_acyclic, 144", "x_acyclic, 48"})
  void countsTheAcyclicPriorities(String kind, int acyclic) {
    assertEquals(
        16 * acyclic,
        Conjecture.that(Claim.of("not " + kind)).census(Shape.of(4, 1, 2)).failures());
  }

  /** A claim in Java is asked about every profile, with no appeal to symmetry. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "da(i1) = ttc(i1)",
        "def first(matching m) = exists student i: m(i) = s1 and rank(i, s1) > 1; first(da)",
        "sd = ttc",
        "stable(outcome) and alone(outcome)"
      })
  void symmetryChangesNoCount(String formula) {
    Claim claim = Claim.of(formula, IA);
    Shape shape = Shape.of(3, 1, 1);
    long failures = Conjecture.that(claim::holds).census(shape).failures();
    assertTrue(failures > 0);
    assertEquals(failures, Conjecture.that(claim).census(shape).failures());
  }

  @Test
  void aSearchTriesWhatOnlyAFormulaCanTellApart() {
    Problem named = smallest("capacity(s1) >= capacity(s2)", new Bounds(2, 2));
    assertTrue(named.capacity(0) < named.capacity(1));
    Problem roomy = smallest("forall school s: capacity(s) < 3", new Bounds(3, 2));
    assertEquals(1, roomy.studentCount());
  }

  private static Problem smallest(String formula, Bounds bounds) {
    return Conjecture.that(Claim.of(formula)).search(bounds).ifYes().orElseThrow().problem();
  }

  @Test
  void whatHasNoMeaningIsRefused() {
    Shape shape = Shape.of(2, 1, 1);
    Conjecture consistent = Conjecture.that(Claim.of("consistent(da)"));
    assertThrows(BadInputException.class, () -> consistent.withMyopicCount(1).census(shape));
    assertThrows(
        BadInputException.class,
        () -> consistent.withRules(Rules.paper().withHorizon(2)).census(shape));
    assertThrows(
        BadInputException.class, () -> Conjecture.that(Claim.of("da(i3) = s1")).census(shape));
    assertThrows(BadInputException.class, () -> Claim.of("stable(outcome)"));
  }

  @Test
  void aCheckpointKnowsItsFormula(@TempDir Path folder) {
    Path file = folder.resolve("checkpoint");
    Shape shape = Shape.of(3, 1, 1);
    Conjecture same = Conjecture.that(Claim.of("da = ttc")).withCheckpoint(file);
    assertEquals(36, same.census(shape).failures());
    assertEquals(36, same.census(shape).failures());
    assertThrows(
        BadInputException.class,
        () -> Conjecture.that(Claim.of("da = ia")).withCheckpoint(file).census(shape));
  }
}
