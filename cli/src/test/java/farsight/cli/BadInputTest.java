package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
  @TempDir Path folder;

  private static void assertRefused(Run run, String message) {
    assertEquals(2, run.exit(), run.out());
    assertEquals("", run.out());
    assertTrue(run.err().contains(message), run.err());
    assertFalse(run.err().contains("Exception"), run.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"students": {"a": ["x"]                                                  | line 1, column 25: malformed JSON: it ends too early
          {"students": {"a": ["y"]}, "schools": {}}                                 | line 1, column 21: student "a" lists an unknown school
          {"students": {"a": [], "a": []}, "schools": {}}                           | line 1, column 24: duplicate key "a"
          {"students": {"a": ["x", "x"]}, "schools": {"x": {"capacity": 1}}}        | line 1, column 26: student "a" lists "x" twice
          {"students": {}, "schools": {"x": {"capacity": -1}}}                      | line 1, column 48: the capacity of school "x" must be zero or more
          {"students": {}, "schools": {"x": {"capacity": 1.5}}}                     | line 1, column 48: the capacity of school "x" must be a whole number
          {"students": {}, "schools": {"x": {"capacity": 1, "priorityes": []}}}     | line 1, column 65: school "x" has an unknown key "priorityes"
          {"students": {}, "schools": {}} {}                                        | line 1, column 33: malformed JSON: more text follows
          """)
  void aBadProblemIsNamedWithItsPlace(String text, String message) throws IOException {
    Files.writeString(folder.resolve("p.json"), text);
    assertRefused(Run.line(folder, "match p.json"), "p.json, " + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          match nowhere.json                                        | nowhere.json: cannot read it: there is no such file
          match EXAMPLE --mechanism tcc                             | --mechanism: unknown mechanism "tcc"; choose from ttc
          path EXAMPLE --from i1:s2,i2:s2 --to ttc                  | --from: school "s2" is over capacity
          path EXAMPLE --from i1:s1,i1:s2 --to ttc                  | --from: student "i1" is given twice
          path EXAMPLE --from da --to i9:s1                         | --to: unknown student "i9"
          path EXAMPLE --from da --to tcc                           | --to: "tcc" is not a mechanism
          path EXAMPLE --from da                                    | --to
          path EXAMPLE --from da --to ttc --max-length 0            | must be positive
          path EXAMPLE --from da --to ttc --horizon -1              | must be positive
          path EXAMPLE --from da --to ttc --timeout 0               | positive number of seconds
          path EXAMPLE --from da --to ttc --rules lax               | unknown rules "lax"
          path EXAMPLE --from da --to ttc --format dimacs           | needs --max-length
          path EXAMPLE --from da --to ttc --engine cp --proof p     | only the sat engine writes proofs
          path EXAMPLE --from da --to ttc --output no/where         | cannot write it
          path EXAMPLE --from da --to ttc --engine sat --sat-solver no-such-solver | could not be run
          reach EXAMPLE --from da --format dimacs                   | unknown format "dimacs"
          batch - --engine fast                                     | unknown engine "fast"
          generate --students 3 --schools 3 --capacities 1,2        | one for each of the 3 schools
          crosscheck EXAMPLE --random 3                             | either a problem or
          """)
  void badUsageSaysWhatIsWrong(String line, String message) {
    assertRefused(Run.line(folder, line), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "sat", "cp", "direct"})
  void oddProblemsAreOrdinary(String engine) throws IOException {
    Files.writeString(folder.resolve("none.json"), "{\"students\": {}, \"schools\": {}}");
    Files.writeString(
        folder.resolve("odd.json"),
        """
        {"students": {"a": [], "b": ["x", "y"], "c": ["y", null, "x"]},
         "schools": {"x": {"capacity": 0}, "y": {"capacity": 2000000000, "priority": ["c"]}}}
        """);
    assertEquals(
        "[[{}]]",
        Run.line(folder, "stable-sets none.json --format json --engine " + engine).field("sets"));
    assertEquals(
        "[[{\"a\":null,\"b\":\"y\",\"c\":\"y\"}]]",
        Run.line(folder, "stable-sets odd.json --format json --engine " + engine).field("sets"));
    assertEquals(
        "1",
        Run.line(
                folder,
                "path odd.json --from a:y --to ttc --shortest --format json --engine " + engine)
            .field("length"));
  }

  @Test
  void controlCharactersInNamesStayText() throws IOException {
    Files.writeString(
        folder.resolve("p.json"),
        "{\"students\": {\"a\\u001b[2J\\n1 0\": [\"x\"]}, \"schools\": {\"x\": {\"capacity\": 1}}}");
    for (String format : List.of("text", "json", "dimacs")) {
      String out =
          Run.line(folder, "path p.json --from empty --to ttc --max-length 2 --format " + format)
              .out();
      assertTrue(out.contains("a\\u001b[2J\\u000a1 0"), out);
      assertFalse(out.contains("\033"));
    }
  }
}
