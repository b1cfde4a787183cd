package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Analyzer;
import farsight.certificate.SetCertificate;
import farsight.command.saved.Codecs;
import farsight.files.ProblemFiles;
import farsight.foresight.Goal;
import farsight.foresight.LeastForesight;
import farsight.foresight.Scale;
import farsight.io.OutputFile;
import farsight.json.JsonObject;
import farsight.json.JsonReader;
import farsight.json.JsonWriter;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.membership.MixedResults;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Myopic students beside farsighted ones, on problems that are too large to list. */
class MixedMarketTest {
  @TempDir Path folder;

  private Run run(String line) {
    return Run.line(folder, line);
  }

  private void market() {
    assertEquals(0, run("generate --students 60 --schools 6 --seed 3 --output p.json").exit());
  }

  /** Pairs of students who may swap two schools and be stable either way, and one student apart. */
  private void pairs(int count) {
    JsonObject students = JsonObject.of("z", List.of());
    JsonObject schools = new JsonObject();
    for (int k = 0; k < count; k++) {
      students.with("a" + k, List.of("s" + k, "t" + k)).with("b" + k, List.of("t" + k, "s" + k));
      schools.with(
          "s" + k, JsonObject.of("capacity", 1).with("priority", List.of("b" + k, "a" + k)));
      schools.with(
          "t" + k, JsonObject.of("capacity", 1).with("priority", List.of("a" + k, "b" + k)));
    }
    OutputFile.write(
        folder.resolve("p.json"),
        JsonWriter.line(JsonObject.of("students", students).with("schools", schools)));
  }

  /** The answer, which must verify independently. It is left in a.json. */
  private Run verified(String line) {
    Run run = run(line + " --format json");
    Run check = verify(run.out());
    assertEquals(0, check.exit(), check.out() + check.err());
    assertEquals("true", check.field("independent"), check.out());
    return run;
  }

  private Run verify(String answer) {
    OutputFile.write(folder.resolve("a.json"), answer);
    return run("verify a.json --format json");
  }

  @Test
  void aStaffedTargetIsStableAloneUnlessAMatchingIsDead() {
    market();
    Run yes = verified("check-set p.json --set ttc --myopic-share 0.1 --seed 2");
    assertTrue(yes.field("basis").contains("staffed"), yes.field("basis"));
    assertEquals(6, yes.field("query", "myopic").split(",", -1).length);
    assertEquals("", yes.err());
    Run no = verified("check-set p.json --set da --myopic-share 0.1 --seed 2");
    assertEquals("\"dead-start\"", no.field("violation", "certificate", "kind"));
    assertEquals(0, run("verify a.json --myopic-share 0.1 --seed 2").exit());
    assertEquals(3, run("verify a.json --myopic-share 0.1 --seed 3").exit());
  }

  @Test
  void aStaffedTargetWithADeadMatchingDoesNotVerify() {
    market();
    Problem problem = ProblemFiles.read(folder.resolve("p.json"));
    Rules rules = Rules.paper().withMyopic(problem, List.of(0));
    Matching da = StandardMechanism.DA.apply(problem);
    SetCertificate staffed =
        new MixedResults(problem, rules, Budget.unlimited()).staffed(da).orElseThrow();
    JsonObject forged =
        JsonObject.of("formatVersion", 1)
            .with("answer", "yes")
            .with("results", List.of(Codecs.of(problem).setCertificate().write(staffed)))
            .with(
                "query",
                JsonReader.read(
                    run("check-set p.json --set da --myopic i1 --format json").field("query"),
                    "the query"));
    Run check = verify(JsonWriter.line(forged));
    assertEquals(3, check.exit(), check.out() + check.err());
    assertTrue(check.out().contains("is not a stable set"), check.out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--rules paper", "--rules strict", "--rules literal --max-coalition 1"})
  void theOutcomeWithTheConsentOfTheFarsightedIsInAStableSet(String rules) {
    market();
    Run run =
        verified(
            "stable-sets p.json --containing eadam --consenting farsighted --myopic-share 0.5 --limit 1 "
                + rules);
    assertEquals("\"yes\"", run.field("answer"));
  }

  @Test
  void aSetIsListedWholeAndLosesNoMemberUnnoticed() {
    pairs(5);
    Run run = verified("stable-sets p.json --farsighted z --limit 1");
    assertEquals(32, run.field("sets").split("\"z\"", -1).length - 1);
    assertEquals(3, verified("check-set p.json --farsighted z --set da --set da-school").exit());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--farsighted z", "--horizon 1"})
  void aSearchThatIsStoppedAtOnceStillShowsPartOfASet(String who) throws IOException {
    for (int count : new int[] {2, 30}) {
      pairs(count);
      Run run = verified("stable-sets p.json --timeout 0.000000001 " + who);
      assertEquals(
          List.of(4, "\"yes\"", "true"),
          List.of(run.exit(), run.field("answer"), run.field("partial")));
      assertTrue(run("show a.json").out().contains("The list of its members is partial."));
    }
    assertEquals(
        3,
        verify(
                Files.readString(folder.resolve("a.json"))
                    .replaceFirst("\"a0\": \"s0\"", "\"a0\": null"))
            .exit());
  }

  @Test
  void aFewFarsightedStudentsAreFoundLongBeforeTheFewest() {
    market();
    Problem problem = ProblemFiles.read(folder.resolve("p.json"));
    Goal goal =
        new Goal(
            Optional.of(StandardMechanism.DA.apply(problem)), StandardMechanism.TTC.apply(problem));
    LeastForesight found =
        Analyzer.of(problem)
            .withSteps(3_000)
            .foresight(goal, new Scale.Students(problem, Rules.paper()))
            .ifYes()
            .orElseThrow();
    assertTrue(found.amount() <= 6, found.rules().toString());
  }

  @Test
  void gainsAreJudgedByTheRanksBeforeTheLottery() {
    OutputFile.write(
        folder.resolve("t.json"),
        """
        {"students": {"a": [["x", "y"]], "b": ["x", "y"], "c": ["z"]},
         "schools": {"x": {"capacity": 1, "priority": ["b", "a"]}, "y": {"capacity": 1, "priority": ["a", "b"]},
                     "z": {"capacity": 1, "priority": ["c"]}}}
        """);
    assertEquals(0, run("convert t.json --tie-break lottery --seed 1 --output p.json").exit());
    for (String problem : List.of("t.json --tie-break lottery --seed 1", "p.json")) {
      Run run =
          run(
              "match "
                  + problem
                  + " --mechanism da --baseline a:x,b:y,c:z --matching a:x,b:y --label own --format json");
      assertEquals(
          "[\"b\"] [] [\"a\"] [\"c\"]",
          String.join(
              " ",
              run.field("mechanisms", "da", "better"),
              run.field("mechanisms", "da", "worse"),
              run.field("mechanisms", "da", "tied"),
              run.field("mechanisms", "own", "worse")));
      assertEquals(0, verify(run.out()).exit());
      assertEquals(3, verify(run.out().replace("\"tied\": [\"a\"]", "\"tied\": []")).exit());
    }
  }

  @Test
  void aCensusHasARowForEachShareAsIfItRanAlone() {
    String census =
        "census --claim singleton --mechanism da --random 12 --students 4,5 --schools 3 --format csv --myopic-share ";
    List<String> rows = run(census + "0,0.5").out().lines().toList();
    List<String> alone = run(census + "0.5").out().lines().toList();
    assertEquals(5, rows.size());
    for (int size : new int[] {1, 2}) {
      List<String> cells =
          new ArrayList<>(List.of(rows.get(2 * size).split(",", -1)).subList(0, 9));
      assertEquals("0.5", cells.remove(2));
      assertTrue(alone.get(size).startsWith(String.join(",", cells)), alone.get(size));
    }
  }

  @Test
  void theLargestHorizonIsNoneOnlyWhereNoPathCanBeSoLong() {
    market();
    assertEquals(3, run("check-set EXAMPLE --set da --horizon 2147483647").exit());
    assertEquals(2, run("check-set p.json --set da --horizon 2147483647").exit());
  }

  @Test
  void inventedCountsDoNotVerify() {
    assertEquals(0, run("generate --students 9 --schools 4 --output p.json").exit());
    String answer = run("farthest p.json --to ttc --format json").out();
    Run check = verify(answer.replaceFirst("\"length\"", "\"counts\": {\"1\": 5}, \"length\""));
    assertEquals(3, check.exit(), check.out());
  }
}
