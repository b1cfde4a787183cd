package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options with which commands read their problems. */
class ReadingTest {
  private static final String TIES = " examples/ties.yaml";
  private static final String LOTTERY = " --tie-break lottery --seed 4";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "match",
        "path --from empty --to da",
        "reach --from da",
        "check-set --set ttc",
        "stable-sets",
        "stable-matchings"
      })
  void anAnswerStandsAloneOnceTiesAreBroken(String command) {
    Run refused = Run.line(command + TIES);
    assertEquals(2, refused.exit());
    assertTrue(
        refused.err().contains("has a tie between") && refused.err().contains("--tie-break"),
        refused.err());

    Run run = Run.line(command + TIES + LOTTERY + " --format json");
    assertEquals(1, run.err().lines().filter(it -> it.contains("ranks last")).count(), run.err());
    for (String side : List.of("students", "schools")) {
      assertEquals(
          Run.line("convert" + TIES + LOTTERY).field(side), run.field("query", "problem", side));
    }
    assertFalse(run.field("query").contains("seed") || run.field("query").contains("tieBreak"));
    assertEquals(
        run.field(), Run.in(Path.of("elsewhere"), run.field("query"), "batch", "-").field());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          convert examples/ties.yaml --tie-break lottery | 2 | needs --seed
          convert examples/ties.yaml --tie-break coin --seed 1 | 2 | choose from lottery, lottery-per-school
          convert EXAMPLE --seed 1 | 0 | has no effect
          convert EXAMPLE --scores | 2 | --scores does not apply
          convert EXAMPLE --capacity 2 | 2 | --capacity does not apply
          convert EXAMPLE --preferences examples/students.csv | 2 | either a PROBLEM
          convert --priorities examples/schools.csv | 2 | either a PROBLEM
          match EXAMPLE --explain nobody | 2 | unknown student
          batch - --unlisted drop | 2 | choose from last, strike
          """)
  void misuseIsNamed(String line, int exit, String message) {
    Run run = Run.line(line);
    assertEquals(exit, run.exit());
    assertTrue(run.err().contains(message), run.err());
  }

  @Test
  void convertIsABatchLineAndOptionsAreDefaults() {
    String lines =
        """
        {"command": "convert", "preferences": "examples/students.csv", "capacity": 3, "expect": {"schools": {"Park": {"capacity": 3}}}}
        {"command": "convert", "problem": "examples/ties.yaml", "unlisted": "strike", "expect": {"students": {"Ana": ["North"]}}}
        """;
    Run run = Run.in(Run.ROOT, lines, Run.words("batch -" + LOTTERY));
    assertEquals(0, run.exit(), run.err());
    assertEquals(2, run.out().lines().filter(it -> it.endsWith("\"expected\":true}")).count());
  }

  @Test
  void crosscheckAndTypedPathsTakeALotteryToo(@TempDir Path folder) throws IOException {
    assertEquals(0, Run.line("crosscheck" + TIES + LOTTERY).exit());
    Path typed = Files.writeString(folder.resolve("path.json"), "[\"empty\", \"da\"]");
    Run run = Run.line("verify '" + typed + "' --problem" + TIES + LOTTERY);
    assertEquals(0, run.exit(), run.err());
  }

  @Test
  void eachSchoolCanHaveItsOwnLottery() {
    String line =
        "convert --preferences examples/students.csv --capacity 1 --seed 1 --tie-break lottery";
    Run single = Run.line(line);
    Run separate = Run.line(line + "-per-school");
    assertEquals(single.field("schools", "Park"), single.field("schools", "North"));
    assertNotEquals(separate.field("schools", "Park"), separate.field("schools", "North"));
  }

  @Test
  void theJsonPathLoadsNoOtherParser() throws IOException, InterruptedException {
    String loaded = Jvm.run("-verbose:class", Main.class.getName(), "match", Run.EXAMPLE);
    assertTrue(loaded.contains("farsight.input.ProblemStream"));
    Stream.of("org.snakeyaml", "org.apache.commons.csv", "org.apache.poi")
        .forEach(it -> assertFalse(loaded.contains(it), it));
  }

  @Test
  void theEncodingHoldsForEveryFileThatIsRead(@TempDir Path folder) throws IOException {
    Charset czech = Charset.forName("windows-1250");
    Files.writeString(folder.resolve("p.txt"), "Jiří: Łódź\nŁódź (1): Jiří\n", czech);
    Files.writeString(folder.resolve("m.csv"), "Jiří,Łódź\n", czech);
    Files.writeString(
        folder.resolve("b.jsonl"),
        "{\"id\": \"ř\", \"command\": \"match\", \"problem\": \"p.txt\"}\n",
        czech);
    String path = "path p.txt --from empty --to m.csv --format json";
    Files.writeString(
        folder.resolve("a.json"), Run.line(folder, path + " --encoding cp1250").out(), czech);
    for (String line :
        List.of(path, "batch b.jsonl", "show a.json", "verify a.json --format json")) {
      Run refused = Run.line(folder, line);
      assertEquals(2, refused.exit(), line);
      assertTrue(refused.err().contains("--encoding"), refused.err());
      Run run = Run.line(folder, line + " --encoding windows-1250");
      assertEquals(0, run.exit(), run.err());
      assertTrue(run.out().contains("Jiří"), run.out());
    }
    assertTrue(Run.line(folder, path + " --encoding czech").err().contains("unknown encoding"));
  }

  @Test
  void digitsThatMayBeNamesAreRefusedExceptInASavedAnswer(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("p.txt"), "a: 2 1\nb: 1 2\n2 (1): a b\n1 (1): b a\n");
    assertTrue(Run.line(folder, "path p.txt --from empty --to 12").err().contains("give pairs"));
    String answer = Run.line(folder, "path p.txt --from empty --to a:2,b:1 --format json").out();
    Files.writeString(folder.resolve("a.json"), answer.replace("a:2,b:1", "12"));
    assertEquals(0, Run.line(folder, "verify a.json").exit());
  }
}
