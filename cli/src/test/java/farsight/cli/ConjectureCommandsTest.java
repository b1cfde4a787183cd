package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConjectureCommandsTest {
  private static final String SMALL = " --max-students 3 --max-schools 3 --format json";

  @ParameterizedTest
  @CsvSource({
    "singleton --mechanism da, unreached",
    "within --mechanism ttc --max-length 1, unreached",
    "in-stable-set --mechanism da, no-set",
    "unique --mechanism ttc, other-set",
    "all-singletons --horizon 1, other-set",
    "stable --mechanism ttc, blocked",
    "efficient --mechanism da, dominated",
    "strategy-proof --mechanism boston, manipulated",
    "stable --mechanism sd --partial-lists --random 50 --seed 3, blocked"
  })
  void aCounterexampleHasAWitnessAndItsQueryAsksAgain(String claim, String kind) {
    Run run = Run.line("search --claim " + claim + SMALL);
    assertEquals(0, run.exit(), run.err());
    assertEquals("\"" + kind + "\"", run.field("witness", "kind"));
    assertEquals(String.valueOf(!claim.contains("--random")), run.field("smallest"));
    assertEquals(run.out(), Run.line("search --threads 3 --claim " + claim + SMALL).out());
    assertEquals(run.field(), Run.in(Run.ROOT, run.field("query"), "batch", "-").field());
    assertEquals("\"yes\"", verdictOn(run.field()));
    Run text = Run.line("search --claim " + claim + " --max-students 3 --max-schools 3");
    assertTrue(text.out().startsWith("Yes: ") && text.out().contains("\"schools\""), text.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "singleton --mechanism da|\"da\"|\"ttc\"",
        "within --mechanism ttc --max-length 1|\"maxLength\":1|\"maxLength\":4",
        "all-singletons --horizon 1|\"horizon\":1|\"horizon\":3",
        "efficient --mechanism da|\"maxStudents\":3|\"maxStudents\":2",
        "efficient --mechanism da --given stable|\"given\"|\"givenNot\"",
        "efficient --mechanism da|\"efficient\"|\"stable\"",
        "stable --mechanism ttc|\"student\":\"i3\"|\"student\":\"i1\"",
        "strategy-proof --mechanism ia|\"report\":\\[.*?]|\"report\":[]",
        "stable --mechanism ttc --random 200|\"smallest\":false|\"smallest\":true",
        "stable --mechanism da --max-capacity 1|\"da\"|\"ttc\""
      })
  void verifyRejectsAChangedSearch(String claim, String pattern, String change) {
    String answer = Run.line("search --claim " + claim + SMALL).field();
    assertEquals("\"yes\"", verdictOn(answer));
    assertEquals("\"no\"", verdictOn(answer.replaceAll(pattern, change)));
  }

  @Test
  void verifyCountsAgainAndWritesNoCheckpoint(@TempDir Path folder) throws IOException {
    String answer =
        Run.line(
                "census --claim stable --mechanism ttc --students 3 --capacities 1,1 --format json")
            .field();
    assertEquals("\"no\"", verdictOn(answer.replace("\"failures\":", "\"failures\":1")));
    Files.writeString(
        folder.resolve("saved.json"),
        answer.replace("\"claim\"", "\"checkpoint\":\"x\",\"claim\""));
    assertEquals(0, Run.line(folder, "verify saved.json").exit());
    assertFalse(Files.exists(folder.resolve("x")));
  }

  @Test
  void aSampledCensusCountsTheProblemsOfGenerateAndItsQueryAsksAgain(@TempDir Path folder) {
    String options = " --students 9 --schools 4 --capacities 2 --list-length 3 --correlation 0.2";
    for (int seed = 1; seed <= 8; seed++) {
      Run.line(folder, "generate --output p.json --seed " + seed + options);
      boolean member = Run.line(folder, "stable-sets p.json --containing ia").exit() == 0;
      Run run =
          Run.line(
              "census --claim in-stable-set --mechanism ia --random 1 --format json --seed "
                  + seed
                  + options);
      assertTrue(run.field("rows").contains("\"failures\":" + (member ? 0 : 1)), run.out());
      assertEquals(run.field(), Run.in(Run.ROOT, run.field("query"), "batch", "-").field());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0|--random 20 --students 4,9 --schools 2,3 --format csv|low,high,note
          0|--random 20 --students 4,9 --schools 2,3 --format latex|9 & 3 & 20 &
          0|--random 20 --students 4,9 --schools 2,3 --format html|9 × 3</text>
          4|--random 20 --students 4 --schools 2 --problem-timeout 1e-9|fails on 0 of 20 random problems, and is undecided on 20
          4|--random 20 --students 4 --schools 2 --timeout 1e-9 --format html|only 0 problems drawn
          4|--random 20 --students 900000 --schools 900|too large to sample
          2|--random 20 --students 4|need --schools
          2|--random 20 --students 4,5,6 --schools 2,3|one for each
          2|--random 20 --students 4 --schools 3 --capacities 1,2|one capacity for all
          2|--random 20 --students 4 --schools 2 --partial-lists|--list-length
          2|--random 20 --students 4 --schools 2 --correlation 2|from 0 to 1
          2|--random 20 --students 4 --schools 2 --problem-timeout 0|positive
          2|--students 3,4 --capacities 1,1|give one number of students
          2|--students 3 --schools 2|add --random
          2|--students 3|needs --capacities
          2|--students 3 --capacities 1,1 --format csv|only a census with --random
          """)
  void aSampledCensusIsShownOrRefused(int exit, String options, String expected) {
    Run run = Run.line("census --claim in-stable-set --mechanism da " + options);
    assertEquals(exit, run.exit(), run.err());
    assertTrue((run.out() + run.err()).contains(expected), run.out() + run.err());
  }

  private static String verdictOn(String answer) {
    String query = "{\"command\": \"verify\", \"answer\": " + answer + "}";
    return Run.in(Run.ROOT, query, "batch", "-").field("answer");
  }

  @Test
  void theProblemShownIsAProblemFile(@TempDir Path folder) throws IOException {
    Run run = Run.line("search --claim in-stable-set --mechanism da" + SMALL);
    Files.writeString(folder.resolve("found.json"), run.field("problem"));
    assertEquals(3, Run.line(folder, "stable-sets found.json --containing da").exit());
  }

  @ParameterizedTest
  @CsvSource({
    "--mechanism da, 288, 36",
    "--mechanism da --given efficient, 252, 0",
    "--mechanism da --given-not efficient, 36, 36",
    "--mechanism da --engine direct, 288, 36"
  })
  void aCensusCounts(String options, String problems, String failures) {
    Run run =
        Run.line("census --claim singleton --students 3 --capacities 1,1 --format json " + options);
    assertEquals(0, run.exit(), run.err());
    assertEquals(
        List.of(problems, failures, "288", "true"),
        Stream.of("problems", "failures", "profiles", "complete").map(run::field).toList());
    assertEquals(run.field(), Run.in(Run.ROOT, run.field("query"), "batch", "-").field());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3|search --claim exists --max-students 2 --max-schools 2 --max-capacity 1|all 21 profiles",
        "3|search --claim exists --max-students 1 --max-schools 2 --partial-lists|all 7 profiles",
        "4|search --claim exists --max-students 2 --max-schools 2 --random 5|Unknown: a sample",
        "4|search --claim exists --max-students 3 --max-schools 3 --timeout 1e-9|Unknown: the time",
        "4|census --claim exists --students 3 --capacities 1,1 --timeout 1e-9|Unknown: the time",
        "4|census --claim exists --students 30 --capacities 1,1|Unknown: there are too many",
        "2|census --claim stable --students 2 --capacities 1|needs --mechanism",
        "2|census --claim exists --given within --mechanism da --students 2 --capacities 1|--max-length",
        "2|census --claim stabel --students 2 --capacities 1|unknown claim",
        "2|census --claim exists --students 2 --capacities 1,-1|--capacities",
        "2|census --claim exists --students 2 --capacities 1 --threads 0|--threads",
        "2|census --claim exists --students 2 --capacities 1 --checkpoint no/such|cannot write",
        "0|census --claim exists --mechanism da --students 2 --capacities 1|has no effect"
      })
  void endsWithTheRightCodeAndWords(int exit, String line, String words, @TempDir Path folder) {
    Run run = Run.line(folder, line);
    assertEquals(exit, run.exit(), run.err());
    assertTrue((run.out() + run.err()).contains(words), run.out() + run.err());
  }

  @Test
  void aCheckpointIsWrittenAndKeptToItsQuery(@TempDir Path folder) {
    String census = "census --claim stable --students 3 --capacities 1,1 --mechanism ";
    assertEquals(Run.line(census + "ttc"), Run.line(folder, census + "ttc --checkpoint saved.txt"));
    Run other = Run.line(folder, census + "da --checkpoint saved.txt");
    assertEquals(2, other.exit());
    assertTrue(other.err().contains("saved.txt, line 3: the checkpoint is from another query"));
  }
}
