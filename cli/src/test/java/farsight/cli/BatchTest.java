package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.json.JsonWriter;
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
  void aLineIsRenderedAsTheCommandLineWouldPrintIt() {
    String plain = batch("", PATH + "}").field();
    for (String format : List.of("text", "latex", "html", "dot", "csv")) {
      Run run = batch("", PATH + ",\"full\":true,\"format\":\"" + format + "\"}");
      String printed = Run.line("path EXAMPLE --from da --to ia --full --format " + format).out();
      assertEquals(JsonWriter.line(printed), run.field("rendered"));
      assertTrue(run.field().startsWith(plain.substring(0, plain.length() - 1)), run.out());
    }
  }

  @Test
  void severalFormatsShareTheReportThatNeedsTheMost() {
    Run run =
        batch(
            "",
            "{\"command\":\"reach\",\"problem\":\"examples/example2.json\",\"from\":\"da\",\"format\":[\"text\",\"html\",\"csv\"]}");
    for (String format : List.of("text", "html", "csv")) {
      String printed = Run.line("reach examples/example2.json --from da --format " + format).out();
      assertEquals(JsonWriter.line(printed), run.field("rendered", format));
    }
  }

  @Test
  void aFormatThatTheCommandLacksIsRefused() {
    Run run = batch("", "{\"command\":\"audit\",\"format\":\"dot\"}");
    assertEquals(2, run.exit());
    assertTrue(run.err().contains("unknown format \"dot\"; choose from text, json"), run.err());
    assertEquals(2, batch("", PATH + ",\"maxLength\":2,\"format\":[\"text\",\"dimacs\"]}").exit());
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
