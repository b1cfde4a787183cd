package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.command.query.Option;
import farsight.command.table.Commands;
import farsight.problem.Ids;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionsTest {
  @TempDir Path folder;

  /** The query that an answer repeats is left out, since every option changes that. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          path EXAMPLE --from da --to ia                | --rules strict, --horizon 1, --max-coalition 1, --max-length 2, --engine cp, --timeout 1e-9, --stats, --format json
          path EXAMPLE --from da --to ia --rules strict --horizon 2 | --shortest
          path EXAMPLE --from da --to ia --max-length 2 | --explain, --proof p, --format dimacs
          reach EXAMPLE --from da                       | --limit 2, --rules literal, --horizon 1, --max-coalition 1, --engine sat
          stable-sets EXAMPLE                           | --limit 2, --containing ia, --rules strict, --engine cp
          stable-sets EXAMPLE --containing da           | --explain
          check-set EXAMPLE --set ia                    | --set ttc, --rules strict, --engine sat
          match EXAMPLE                                 | --mechanism sd, --trace, --timeout 1e-9
          generate --students 6 --schools 3             | --seed 2, --capacities 1, --list-length 2, --correlation 0.9
          """)
  void everyOptionChangesSomething(String line, String options) {
    Run plain = Run.line(folder, line);
    assertEquals(plain, Run.line(folder, line));
    for (String option : options.split(", ")) {
      Run changed = Run.line(folder, line + " " + option);
      assertEquals("", changed.err());
      assertNotEquals(plain.out(), changed.out(), option);
    }
  }

  @Test
  void anOptionWithoutEffectIsWarnedOf() {
    Run run =
        Run.in(
            Run.ROOT,
            "{\"command\": \"match\", \"problem\": \"examples/example1.json\", \"rules\": \"strict\"}",
            "batch",
            "-");
    assertEquals(0, run.exit());
    assertTrue(run.err().contains("has no effect"));
    assertEquals(2, Run.line("match EXAMPLE --rules strict").exit());
  }

  @Test
  void aBadNumberIsRefusedInPlainWords() {
    for (Commands command : Commands.values()) {
      for (Option option : command.declaration().options()) {
        if (option.type() != Option.Type.TEXT && option.type() != Option.Type.FLAG) {
          Run run = Run.of(Ids.of(command), option.name(), "0,x");
          assertEquals(2, run.exit());
          assertTrue(
              run.err().matches("(?s).*" + option.name() + ".*x' is not a (whole )?number.*")
                  && !run.err().contains("java"),
              run.err());
        }
      }
    }
    assertTrue(
        Run.line("reach EXAMPLE --from da --limit 1.5").err().contains("must be a whole number"));
  }

  @Test
  void everyCommandHasHelpWithAnExampleOfItself() {
    Console console = Console.standard();
    for (String command : Farsight.commandLine(console, "").getSubcommands().keySet()) {
      Run run = Run.of(command, "--help");
      assertEquals(0, run.exit());
      assertTrue(
          Pattern.compile("Example:\\R.*farsight " + command).matcher(run.out()).find(), run.out());
    }
  }

  @Test
  void outputReplacesAFileOnlyWithAWholeAnswer() throws IOException {
    Path file = Files.writeString(folder.resolve("answer.txt"), "kept");
    assertEquals(
        2, Run.line(folder, "path EXAMPLE --from da --to nonsense --output answer.txt").exit());
    assertEquals("kept", Files.readString(file));
    assertEquals(
        new Run(3, "", ""),
        Run.line(folder, "path EXAMPLE --from ttc --to da --output answer.txt"));
    assertEquals(Run.line("path EXAMPLE --from ttc --to da").out(), Files.readString(file));
    assertArrayEquals(new String[] {"answer.txt"}, folder.toFile().list());
  }
}
