package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.MatchingField;
import farsight.files.ProblemFiles;
import farsight.input.MatchingJson;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.text.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever Farsight prints, it reads. */
class RoundTripTest {
  private static final List<String> NAMES =
      List.of(
          "Zoë",
          "St. Ann",
          "a_b",
          "50% & $5",
          "北京",
          "{x}",
          "NA",
          "Ana",
          "q",
          "P1",
          "Łódź",
          "Київ",
          "Гимназия имени Михаила Васильевича Ломоносова",
          "a--b",
          "O’Neil",
          "x~y",
          "Capacity");

  @TempDir Path folder;

  /** With the usual names, with words, or with the same words on both sides. */
  private static Problem drawn(int seed) {
    Random random = RandomProblems.draw(seed, 0);
    Problem problem = RandomProblems.small(6, 4, random);
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    int from = seed % 3 == 1 ? problem.studentCount() : 0;
    return seed % 3 == 0
        ? problem
        : problem.withNames(
            names.subList(0, problem.studentCount()),
            names.subList(from, from + problem.schoolCount()));
  }

  private String saved(String name, String text) throws IOException {
    Files.deleteIfExists(folder.resolve(name));
    Files.writeString(folder.resolve(name), text);
    return name;
  }

  private String printed(String line) {
    Run run = Run.line(folder, line);
    assertEquals(0, run.exit(), line + run.err());
    return run.out();
  }

  private Matching read(Problem problem, String text) {
    Fields fields =
        new Fields(
            Node.of(Map.of("from", text), text),
            new Environment(folder, Map.of(), it -> {}, it -> {}));
    return MatchingField.of(fields, problem, Budget.unlimited()).one(MatchingField.FROM);
  }

  private String converted(String text) {
    Run run = Run.in(folder, text, "convert", "-");
    assertEquals(0, run.exit(), text + run.err());
    return run.out();
  }

  @Test
  void problemsAndMatchings() throws IOException {
    for (int seed = 0; seed < Integer.getInteger("fuzz.rounds", 24); seed++) {
      Problem problem = drawn(seed);
      String json = ProblemFiles.toJson(problem);
      saved("p.json", json);
      assertEquals(json, converted(printed("convert p.json --format latex")));

      Matching da = StandardMechanism.DA.apply(problem);
      String match = "match p.json --mechanism da --format ";
      String answer = printed(match + "json");
      assertEquals(json, converted(answer));
      assertEquals(da, read(problem, saved("m.json", answer)));
      assertEquals(da, read(problem, saved("m.txt", printed(match + "text"))));
      assertEquals(da, read(problem, saved("m.csv", printed(match + "csv"))));
      assertEquals(da, read(problem, saved("m.tex", printed(match + "latex"))));

      Matching any = RandomProblems.matching(problem, new Random(seed));
      Words words = new Words(problem);
      for (String spelt :
          List.of(
              words.pairs(any),
              words.matching(any),
              Digits.of(any),
              any.toString(),
              JsonWriter.line(MatchingJson.write(problem, any)))) {
        assertEquals(any, read(problem, spelt), spelt);
      }
    }
  }

  @Test
  void aLargeMatchingAsASentenceNamesIt() throws IOException {
    saved("p.json", printed("generate --students 200 --schools 5 --seed 1"));
    Problem problem = ProblemFiles.read(folder.resolve("p.json"));
    Matching da = StandardMechanism.DA.apply(problem);
    int[] places = da.places();
    places[3] = Matching.UNASSIGNED;
    for (Matching it : List.of(da, Matching.of(problem, places), Matching.empty(problem))) {
      assertEquals(it, read(problem, new Words(problem).matching(it)));
    }
    for (String format : List.of("text", "latex")) {
      saved("m." + format, printed("match p.json --mechanism da --format " + format));
      assertTrue(
          Run.line(folder, "path p.json --to da --from m." + format)
              .err()
              .contains("does not show every student's school"));
    }
  }

  @Test
  void oneOfSeveralMechanismsIsChosenByName() throws IOException {
    Problem problem = Digits.example(1);
    for (String format : List.of("json", "csv", "text", "latex")) {
      String file = saved("all." + format, printed("match EXAMPLE --format " + format));
      assertEquals(read(problem, "DA"), read(problem, file + "#da"));
      assertEquals(read(problem, "Boston"), read(problem, file + "#IA"));
      assertTrue(
          Run.line(folder, "path EXAMPLE --to da --from " + file).err().contains("FILE#ttc"));
    }
  }

  @Test
  void aCounterexampleIsAProblem() {
    String search = "search --claim efficient --mechanism da --max-students 3 --max-schools 3";
    Run found = Run.line(search + " --format json");
    assertEquals(found.field("problem"), Run.in(folder, found.out(), "convert", "-").field());
    assertEquals(converted(found.out()), converted(Run.line(search).out()));
  }

  @Test
  void generatedLinesAreProblems() {
    String generate = "generate --students 5 --schools 3 --seed 7";
    List<String> lines = printed(generate + " --count 3").lines().toList();
    assertEquals(3, Set.copyOf(lines).size());
    assertEquals(printed(generate), converted(lines.get(0)));
    String query =
        "{\"id\": 1, \"command\": \"generate\", \"students\": 5, \"schools\": 3, \"seed\": 7, ";
    assertEquals(
        printed(generate),
        converted(Run.in(folder, query + "\"expect\": {}}", "batch", "-").out()));
    assertEquals(
        "[" + String.join(",", lines) + "]",
        Run.in(folder, query + "\"count\": 3}", "batch", "-").field("problems"));
  }
}
