package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ForesightTest {
  @TempDir Path folder;

  private Run verify(String answer) throws IOException {
    Files.writeString(folder.resolve("answer.json"), answer);
    return Run.line(folder, "verify answer.json");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --from da --to ttc --by students | ["i2"]          | ["i1"]          | fails
      --from da --to ttc --by students | "exact": true   | "exact": false  | "exact" should be
      --to ttc --by students           | "count": 1      | "count": 0      | count
      --to ttc --by horizon            | "horizon": 2    | "horizon": 3    | "exact" should be
      --to ttc --by horizon            | ": 2,           | ": 3,           | less foresight is enough
      --to ttc --by horizon            | ": 2,           | ": 1,           | is not a stable set
      """)
  void anAnswerVerifiesAndAnAlteredOneDoesNot(
      String options, String sound, String altered, String fault) throws IOException {
    String answer = Run.line("foresight EXAMPLE --format json " + options).out();
    assertEquals(0, verify(answer).exit());
    int query = answer.indexOf("\"query\"");
    Run run = verify(answer.substring(0, query).replace(sound, altered) + answer.substring(query));
    assertEquals(3, run.exit(), answer);
    assertTrue(run.out().contains(fault), run.out());
  }

  @Test
  void aNoSaysHowFarItLooked() throws IOException {
    String line = "foresight EXAMPLE --from da --to ttc --by horizon --max-horizon 1";
    Run run = Run.line(line);
    assertEquals(3, run.exit());
    assertTrue(run.out().startsWith("No: no horizon up to 1 is enough"), run.out());
    String answer = Run.line(line + " --format json").out();
    assertEquals(0, verify(answer).exit());
    assertEquals(3, verify(answer.replace("\"maxHorizon\": 1", "\"maxHorizon\": 3")).exit());
  }

  @Test
  void takesNoForesightOfItsOwn() {
    for (String option : List.of("--horizon 2", "--myopic i1", "--farsighted i1")) {
      Run run = Run.line("foresight EXAMPLE --to ttc --by students " + option);
      assertEquals(2, run.exit());
      assertTrue(run.err().contains("takes no"), run.err());
    }
  }
}
