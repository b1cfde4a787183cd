package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
  private static final String PATH =
      "{\"command\":\"path\",\"problem\":\"examples/example1.json\",\"from\":\"da\",\"to\":\"ia\"";

  private static Run batch(String options, String... lines) {
    return Run.in(Run.ROOT, String.join("\n", lines), Run.words("batch - " + options));
  }

  @Test
  void aBadLineIsReportedAndTheRestGoOn() {
    Run run =
        batch(
            "",
            "{oops",
            "",
            PATH + ",\"id\":7,\"maxLenght\":2}",
            PATH + ",\"id\":\"last\",\"expect\":{\"answer\":\"no\"}}");
    List<String> lines = run.out().lines().toList();
    assertEquals(2, run.exit());
    assertTrue(
        lines
            .get(0)
            .startsWith(
                "{\"id\":null,\"error\":\"standard input, line 1, column 2: malformed JSON"),
        lines.get(0));
    assertTrue(
        lines
            .get(1)
            .matches("\\{\"id\":7,\"error\":\"standard input, line 3.*unknown key .\"maxLenght.*"),
        lines.get(1));
    assertTrue(
        lines
            .get(2)
            .matches(
                "\\{\"id\":\"last\",\"formatVersion\":1,\"answer\":\"yes\".*\"expected\":false}"),
        lines.get(2));
  }

  @Test
  void exitCodesRankMissesAboveLimitsAndIgnoreANo() {
    String stopped = PATH + ",\"engine\":\"sat\",\"timeout\":1e-9}";
    assertEquals(0, batch("", PATH + ",\"maxLength\":2}").exit());
    assertEquals(4, batch("", stopped, PATH + "}").exit());
    assertEquals(3, batch("", stopped, PATH + ",\"expect\":{\"path\":{\"moves\":[]}}}").exit());
  }

  @Test
  void optionsAreDefaultsThatALineMayOverride() {
    Run run =
        batch(
            "--rules strict",
            PATH + ",\"expect\":{\"answer\":\"no\"}}",
            PATH + ",\"rules\":\"paper\",\"expect\":{\"length\":3.0}}");
    assertEquals(0, run.exit(), run.out());
  }

  @Test
  void anAnswersQueryAsksItAgainWithoutAnyFile(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("m.json"), "{\"i1\": \"s2\"}");
    Run first =
        Run.line(
            folder, "path EXAMPLE --from m.json --to ttc --horizon 3 --shortest --format json");
    Run again = batch("", first.field("query"));
    assertEquals(first.field(), again.field());
  }
}
