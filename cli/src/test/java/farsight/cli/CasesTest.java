package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.json.JsonWriter;
import farsight.json.Node;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The queries under cases/, whose answers were found by other programs. */
class CasesTest {
  @ParameterizedTest
  @CsvSource({
    "paper, direct",
    "paper, sat",
    "any-length, direct",
    "any-length, sat",
    "paths, direct",
    "paths, sat",
    "paths, cp",
    "foresight, direct",
    "myopic, direct",
    "myopic, sat",
    "horizons, direct",
    "horizons, sat",
    "horizons, cp",
    "stable-sets, direct",
    "stable-sets, sat",
    "where, sat",
    "claims, auto",
    "literature, auto",
  })
  void meetsEveryExpectation(String cases, String engine) throws IOException {
    String file = "cases/" + cases + ".jsonl";
    Run run = Run.of("batch", file, "--engine", engine);
    assertEquals(0, run.exit(), run.err());
    assertEquals(
        Files.readAllLines(Run.ROOT.resolve(file)).size(),
        run.out().lines().filter(it -> it.endsWith("\"expected\":true}")).count());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paper",
        "several",
        "farthest",
        "published",
        "consenting",
        "mechanisms",
        "any-length",
        "paths",
        "foresight",
        "myopic",
        "horizons",
        "stable-sets",
        "ask",
        "where"
      })
  void autoMeetsEveryExpectationAndIsShownAsItWasPrinted(String cases) throws IOException {
    Path base = Run.ROOT.resolve("cases");
    for (Node answer :
        ShowTest.assertShownAlike(base, Files.readAllLines(base.resolve(cases + ".jsonl")))) {
      assertTrue(answer.get("an answer", "expected").flag("expected"), JsonWriter.line(answer));
      assertFalse(answer.object("an answer").containsKey("stoppedBy"), JsonWriter.line(answer));
    }
  }
}
