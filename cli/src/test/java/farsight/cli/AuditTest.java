package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.ProblemField;
import farsight.command.query.Settings;
import farsight.input.MatchingJson;
import farsight.json.JsonReader;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class AuditTest {
  private static List<Node> claims;

  @BeforeAll
  static void audit() {
    claims = JsonReader.read(Run.line("audit --format json").field("claims"), "").array("");
  }

  @Test
  void theDocsShowTheTableThatAuditComputes() throws IOException {
    StringBuilder table =
        new StringBuilder("| Claim | `paper` | `literal` | `strict` |\n|---|---|---|---|\n");
    for (Node claim : claims) {
      table.append("| ").append(claim.get("", "statement").text(""));
      claim
          .get("", "results")
          .object("")
          .values()
          .forEach(it -> table.append(" | ").append(it.get("", "verdict").text("")));
      table.append(" |\n");
    }
    assertTrue(
        Files.readString(Run.ROOT.resolve("docs/paper.md")).contains(table + "\n"),
        table::toString);
  }

  @Test
  void everyFailureHasAWitnessThatTheSatEngineConfirms() {
    List<Node> failures =
        claims.stream()
            .flatMap(it -> it.get("", "results").object("").values().stream())
            .filter(it -> it.get("", "verdict").text("").equals("fails"))
            .toList();
    assertEquals(18, failures.size());
    for (Node failure : failures) {
      Node witness = failure.get("", "witness");
      Problem problem = ProblemField.read(new Fields(witness, Environment.plain()));
      Rules rules = Settings.rules(new Fields(witness, Environment.plain()));
      List<Matching> matchings =
          witness.get("", "matchings").array("").stream()
              .map(it -> MatchingJson.read(problem, it))
              .toList();
      Analyzer sat = Analyzer.of(problem).withRules(rules).withEngine(Engine.SAT);
      boolean confirmed =
          switch (witness.get("", "kind").text("")) {
            case "path" ->
                new PathChecker(problem, rules).check(matchings) instanceof PathChecker.Valid;
            case "refused-path" ->
                new PathChecker(problem, rules).check(matchings) instanceof PathChecker.Invalid;
            case "no-path" -> sat.path(matchings.get(0), matchings.get(1), 12) instanceof Answer.No;
            case "stable-set" -> sat.checkSet(matchings) instanceof Answer.Yes;
            default ->
                matchings.stream()
                    .allMatch(it -> sat.stableSets(List.of(it)) instanceof Answer.Yes);
          };
      assertTrue(confirmed, JsonWriter.line(failure));
    }
  }
}
