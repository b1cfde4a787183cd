package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Formulas on the command line. */
class AskTest {
  @TempDir Path folder;

  @Test
  void aSavedQueryNeedsNoOtherFile() throws IOException {
    Path definitions =
        Files.writeString(
            folder.resolve("mine.txt"), "def gains(student i) = prefers(i, m(i), da(i));");
    Run.line(
        folder,
        "ask EXAMPLE 'list student i: gains(i)' --definitions mine.txt --let m=ttc --output a.json");
    Files.delete(definitions);
    assertTrue(Run.line(folder, "show a.json").out().endsWith("i\ni2\ni3\n"));
    assertEquals(0, Run.line(folder, "verify a.json").exit());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ask EXAMPLE 'eadam = da'
          path EXAMPLE --from da --to ttc --where 'start = eadam'
          """)
  void eadamHeedsWhoConsents(String line) {
    assertEquals(3, Run.line(line).exit());
    assertEquals(0, Run.line(folder, line + " --consenting i1 --output a.json").exit());
    assertEquals(0, Run.line(folder, "verify a.json").exit());
  }

  @Test
  void aMistakeInAFileNamesThatFile() throws IOException {
    Files.writeString(folder.resolve("mine.txt"), "def a = 1;\ndef b = a + da;\n");
    assertEquals(
        """
        farsight: %s, line 2, column 13: a number is needed here, but da is a matching
          def b = a + da;
                      ^
        """
            .formatted(folder.resolve("mine.txt")),
        Run.line(folder, "ask EXAMPLE b --definitions mine.txt").err());
  }

  @Test
  void aLargeProblemGetsWhatTheResultsKnowAndNoGuess() {
    Run.line(folder, "generate --students 60 --schools 6 --seed 1 --output p.json");
    Run known = Run.line(folder, "ask p.json 'alone(ttc) and not in_stable_set(da)'");
    assertTrue(known.exit() == 0 && known.out().contains("Result 5"), known.out());
    assertEquals(4, Run.line(folder, "ask p.json 'consistent(da)'").exit());
    assertEquals(0, Run.line(folder, "ask p.json 'consistent(da) or stable(da)'").exit());
    assertEquals(3, Run.line(folder, "ask p.json 'consistent(da) and efficient(empty)'").exit());
    Run some =
        Run.line(folder, "ask p.json 'list matching m: efficient(m)' --limit 2 --format json");
    assertEquals("2 false", some.field("count") + " " + some.field("complete"));
  }

  /** Each has too many paths to list. The last has a walk, which repeats a matching. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | --where 'forall student i: (count move a -> b: acts(i, a, b)) <= 1'
          0 | --where '(count move a -> b: true) = 7'
          3 | --max-length 5 --where '(count move a -> b: b = ia) = 2'
          """)
  void decidesConditionsOnLongPaths(int exit, String options) {
    assertEquals(
        exit,
        Run.line(folder, "path EXAMPLE --from da --to ttc --output a.json " + options).exit());
    assertEquals(0, Run.line(folder, "verify a.json").exit());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ask EXAMPLE 'consistent(da)' --horizon 2 | not defined with a horizon
          ask EXAMPLE 'consistent(da)' --myopic i1 | not defined with a horizon or myopic
          ask EXAMPLE true --let da=ttc | cannot name a matching
          ask EXAMPLE true --let m | NAME=M
          ask EXAMPLE true --let m=da --let m=ia | two matchings are named m
          path EXAMPLE --from da --to ttc --minimize 1 | needs --max-length
          path EXAMPLE --from da --to ttc --where 1 | a truth is needed here
          path EXAMPLE --from da --to ttc --where true --explain | without a formula
          path EXAMPLE --from da --to ttc --where true --format dimacs | without a formula
          census --claim 'stable(outcome)' --students 2 --capacities 1,1 | needs --mechanism
          census --claim 'da(i3) = s1' --students 2 --capacities 1,1 | no student i3
          census --claim singelton --mechanism da --students 2 --capacities 1,1 | singleton
          """)
  void refuses(String line, String cause) {
    Run run = Run.line(line);
    assertEquals(2, run.exit(), run.out());
    assertTrue(run.err().contains(cause), run.err());
    assertFalse(run.err().contains("Exception"), run.err());
  }
}
