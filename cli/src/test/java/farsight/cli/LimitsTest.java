package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Analyzer;
import farsight.limit.Limit;
import farsight.problem.Digits;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Work that is cut short says so, and says what to try. */
class LimitsTest {
  @TempDir static Path folder;

  @BeforeAll
  static void generate() {
    assertEquals(
        0,
        Run.line(
                folder,
                "generate --students 5000 --schools 100 --list-length 8 --output large.json")
            .exit());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "path large.json --from da --to ttc --engine direct",
        "path large.json --from da --to ttc --engine cp",
        "path large.json --from da --to ttc --engine sat",
        "stable-sets large.json --engine sat",
        "reach large.json --from da",
        "check-set large.json --set da --engine cp"
      })
  void aProblemTooLargeForAMethodIsUnknown(String line) {
    Run run = Run.line(folder, line);
    assertEquals(4, run.exit());
    assertTrue(run.out().matches("(?s)Unknown: [^\n]*; try .*"), run.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      path large.json --from da --to ttc --max-length 3 --engine direct | try --engine auto.
      reach large.json --from da                                        | try --limit N.
      reach large.json --from da --limit 2 --engine direct              | try --engine auto.
      check-set large.json --set da --horizon 2 --rules strict          | try a larger one (FARSIGHT_OPTS=-Xmx8g), or a smaller problem.
      """)
  void theAdviceIsWhatCouldHelpAndHasNotBeenTried(String line, String advice) {
    String verdict = Run.line(folder, line).out().lines().findFirst().orElseThrow();
    assertTrue(verdict.endsWith("; " + advice), verdict);
  }

  @Test
  void autoAnswersWhatNoSearchCould() {
    assertEquals(
        "true",
        Run.line(folder, "path large.json --from ia --to ttc --shortest --format json")
            .field("shortest"));
    assertEquals(0, Run.line(folder, "check-set large.json --set ttc").exit());
    assertEquals(
        "5", Run.line(folder, "reach large.json --from da --limit 5 --format json").field("count"));
  }

  @Test
  void aListThatCannotBeFinishedHasTheMechanismsOutcomesAndSaysWhatIsMissing() {
    Run run = Run.line(folder, "stable-sets large.json");
    assertEquals(4, run.exit());
    assertTrue(
        run.out()
            .matches(
                "(?s)Yes: there are at least .*larger sets were not sought.*set 1 +the outcome of ttc.*"));
  }

  @Test
  void reachingALimitOnItemsIsNoFailure() {
    Run run = Run.line("stable-sets EXAMPLE --limit 2 --format json");
    assertEquals(
        List.of(0, "2", "false"), List.of(run.exit(), run.field("count"), run.field("complete")));
  }

  @Test
  void anInterruptGivesUnknown() {
    Analyzer analyzer = Analyzer.of(Digits.example(1));
    Thread.currentThread().interrupt();
    assertEquals(
        Limit.Kind.INTERRUPTED, analyzer.stableSets(List.of()).stoppedBy().orElseThrow().kind());
    assertTrue(Thread.interrupted());
  }

  private static Run withSolver(String script, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("solver.sh"), script);
    return Run.line(
        folder,
        "path EXAMPLE --from da --to ttc --engine sat --sat-solver 'sh " + file + "' " + options);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anOutsideSolverIsStoppedAtTheTimeLimit() throws IOException {
    assertEquals(4, withSolver("sleep 600", "--timeout 0.5").exit());
    assertEquals(0, ProcessHandle.current().children().count());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anOutsideSolverThatFailsOrLiesIsNotTakenForANo() throws IOException {
    assertTrue(withSolver("exit 20", "").err().contains("exited with code 20 and no"));
    assertTrue(
        withSolver("echo s SATISFIABLE; echo v 0", "")
            .err()
            .contains("do not satisfy the formula"));
    assertEquals(4, withSolver("echo s UNKNOWN", "").exit());
    assertEquals(4, withSolver("echo s INDETERMINATE; exit 15", "").exit());
    assertEquals(4, withSolver("echo INDETERMINATE; exit 7", "").exit());
    assertEquals(4, withSolver("exit 124", "").exit());
  }
}
