package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.command.table.Commands;
import farsight.output.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Myopic students, as a user meets them. */
class MyopicTest {
  private static final String PATH = "path EXAMPLE --from da --to ttc --myopic i2 --shortest";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "path EXAMPLE --from da --to ttc",
        "reach EXAMPLE --from da",
        "farthest EXAMPLE --to ttc",
        "stable-sets EXAMPLE",
        "check-set EXAMPLE --set da"
      })
  void everyFormatSaysWhoIsMyopicAndTheAnswerVerifies(String query) {
    for (Format format :
        Commands.valueOf(query.split(" ")[0].replace('-', '_').toUpperCase(Locale.ROOT))
            .declaration()
            .formats()) {
      String out =
          Run.line(
                  folder,
                  query
                      + " --myopic i2,i3 --format "
                      + format.id()
                      + (format == Format.DIMACS ? " --max-length 2" : ""))
              .out();
      assertTrue(
          out.contains(format == Format.JSON ? "\"myopic\": [\"i2\", \"i3\"]" : "i2 and i3 myopic"),
          format + out);
    }
    assertEquals(
        Run.line(query + " --myopic i2,i3"), Run.line(query + " --farsighted i1 --farsighted i4"));
    Run.line(folder, query + " --farsighted i1,i4 --format json --output answer.json");
    Run check = Run.line(folder, "verify answer.json --myopic i2,i3 --format json");
    assertEquals(
        "\"yes\" [] true",
        check.field("answer") + " " + check.field("unchecked") + " " + check.field("independent"));
  }

  @Test
  void eachMoveSaysWhatItsMembersCompare() {
    String text = Run.line(PATH).out();
    assertTrue(
        text.contains("Now, being myopic, i2 gains s1 over no school.")
            && text.contains("In the end i3 gains"),
        text);
    assertTrue(Run.line(PATH + " --format latex").out().contains("Now, being myopic"));
    assertTrue(Run.line(PATH + " --format html").out().contains("myopic; acts, and gains now"));
    assertTrue(Run.line(PATH + " --format json").out().contains("\"references\": {"));
  }

  @Test
  void aNoIsExplainedAndProved() {
    String query = "path EXAMPLE --from da --to ttc --myopic i2 --max-length 2";
    assertTrue(Run.line(query + " --explain").out().contains("being myopic she consents only"));
    assertEquals(
        3, Run.line(folder, query + " --proof proof --format json --output answer.json").exit());
    Run check = Run.line(folder, "verify answer.json");
    assertTrue(check.exit() == 0 && check.out().contains("checked the DRUP proof"), check.out());
  }

  @Test
  void aTypedPathTakesTheMyopicStudentsGiven() throws IOException {
    Files.writeString(
        folder.resolve("path.json"),
        "{\"myopic\": [\"i2\"], \"path\": [\"da\", \"i1:s1,i4:s3\", \"ttc\"]}");
    assertEquals(3, Run.line(folder, "verify path.json --problem EXAMPLE").exit());
    assertEquals(
        0, Run.line(folder, "verify path.json --problem EXAMPLE --farsighted i2,i3").exit());
  }

  @Test
  void aLineOverridesTheDefaultsOfItsBatch() {
    String line =
        "{\"command\": \"path\", \"problem\": \"examples/example1.json\", \"from\": \"da\", \"to\": \"ttc\", \"shortest\": true%s}";
    String[] batch = {"batch", "-", "--myopic", "i2", "--max-coalition", "4"};
    assertEquals("3", Run.in(Run.ROOT, line.formatted(""), batch).field("length"));
    assertEquals(
        "2",
        Run.in(Run.ROOT, line.formatted(", \"farsighted\": [\"i2\", \"i3\"]"), batch)
            .field("length"));
    assertFalse(
        Run.in(Run.ROOT, line.formatted(", \"maxCoalition\": \"none\""), batch)
            .out()
            .contains("maxCoalition"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          path EXAMPLE --from da --to ttc --myopic i9                     | i9
          path EXAMPLE --from da --to ttc --myopic i1 --farsighted i2     | not both
          batch - --myopic i1 --farsighted i2                             | not both
          census --claim exists --students 2 --capacities 1 --myopic-count 3 | 3 myopic students among 2
          census --claim exists --students 2 --capacities 1 --myopic-count -1 | never negative
          census --claim exists --students 2 --capacities 1 --myopic-share 0.5 | add --random
          census --claim exists --students 2 --schools 1 --random 1 --myopic-count 1 | --myopic-share
          census --claim exists --students 2 --schools 1 --random 1 --myopic-share 2 | from 0 to 1
          """)
  void badInputIsNamed(String line, String message) {
    Run run = Run.line(line);
    assertTrue(run.exit() == 2 && run.err().contains(message), run.toString());
  }

  @Test
  void aCounterexampleSaysWhoIsMyopicAndVerifies() {
    String query =
        "search --claim in-stable-set --mechanism ttc --myopic-count 1 --max-students 3 --max-schools 2";
    assertTrue(Run.line(query).out().contains("Myopic: i1"));
    Run.line(folder, query + " --format json --output answer.json");
    Run check = Run.line(folder, "verify answer.json --format json");
    assertEquals("\"yes\" []", check.field("answer") + " " + check.field("unchecked"));
  }

  @ParameterizedTest
  @CsvSource({
    "'--students 3 --capacities 2,1 --myopic-count', 3, 1",
    "--students 4 --schools 3 --random 30 --myopic-share, 1, 0.5"
  })
  void allMyopicIsHorizonOneAndACheckpointKnowsHowManyAre(
      String options, String all, String fewer) {
    String census = "census --claim in-stable-set --mechanism ttc --format json " + options + " ";
    Function<Run, List<String>> failures =
        run ->
            Pattern.compile("\"failures\": \\d+")
                .matcher(run.out())
                .results()
                .map(it -> it.group())
                .toList();
    Run myopic = Run.line(folder, census + all + " --checkpoint saved");
    assertEquals(failures.apply(Run.line(census + "0 --horizon 1")), failures.apply(myopic));
    assertNotEquals(failures.apply(Run.line(census + "0")), failures.apply(myopic));
    assertEquals(myopic, Run.line(folder, census + all + " --checkpoint saved"));
    assertTrue(
        Run.line(folder, census + fewer + " --checkpoint saved").err().contains("another query"));
  }
}
