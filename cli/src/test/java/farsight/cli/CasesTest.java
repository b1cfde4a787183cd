package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The queries under cases/, whose answers were found by other programs. */
class CasesTest {
  @ParameterizedTest
  @CsvSource({
    "paper, auto",
    "several, auto",
    "farthest, auto",
    "paper, direct",
    "paper, sat",
    "published, auto",
    "mechanisms, auto",
    "any-length, auto",
    "any-length, direct",
    "any-length, sat",
    "paths, auto",
    "paths, direct",
    "paths, sat",
    "paths, cp",
    "foresight, auto",
    "foresight, direct",
    "myopic, auto",
    "myopic, direct",
    "myopic, sat",
    "horizons, auto",
    "horizons, direct",
    "horizons, sat",
    "horizons, cp",
    "stable-sets, auto",
    "stable-sets, direct",
    "stable-sets, sat",
  })
  void meetsEveryExpectation(String cases, String engine) throws IOException {
    String file = "cases/" + cases + ".jsonl";
    Run run = Run.of("batch", file, "--engine", engine);
    assertEquals(0, run.exit(), run.err());
    assertEquals(
        Files.readAllLines(Run.ROOT.resolve(file)).size(),
        run.out().lines().filter(it -> it.endsWith("\"expected\":true}")).count());
  }
}
