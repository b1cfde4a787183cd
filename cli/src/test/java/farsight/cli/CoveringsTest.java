package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.command.query.BatchLines;
import farsight.json.JsonObject;
import farsight.json.JsonReader;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.limit.Setup;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The coverings of stable sets, on problems that are too large for verify to list. */
class CoveringsTest {
  private static final Rules STRICT = Rules.of(RuleSet.STRICT);

  private static Node ask(JsonObject query) {
    return JsonReader.read(
        PlantedFaultsTest.ask(Setup.usual(), JsonWriter.line(query)), "the answer");
  }

  /** The first answer, among some random problems, that has a covering with a path. */
  private static JsonObject covered(String command, Rules rules, JsonObject fields) {
    return IntStream.range(0, 60)
        .mapToObj(k -> ask(BatchLines.of(command, problem(k), rules).withAll(fields)))
        .filter(
            it ->
                it.object("").containsKey("coverings") && !paths(it.get("", "coverings")).isEmpty())
        .map(CoveringsTest::copy)
        .findFirst()
        .orElseThrow();
  }

  private static Problem problem(int k) {
    return RandomProblems.generate(8, new int[] {2, 2, 2, 1}, 4, 0.3, RandomProblems.draw(44, k));
  }

  private static List<Node> paths(Node coverings) {
    return coverings.array("").get(0).get("", "paths").array("");
  }

  private static JsonObject copy(Node object) {
    JsonObject json = new JsonObject();
    json.putAll(object.object(""));
    return json;
  }

  private static String verify(JsonObject answer) {
    return JsonWriter.line(ask(JsonObject.of("command", "verify").with("answer", answer)));
  }

  private static String assertIndependent(JsonObject answer) {
    String check = verify(answer);
    for (String part : List.of("\"answer\":\"yes\"", "\"independent\":true", "\"unchecked\":[]")) {
      assertTrue(check.contains(part), check);
    }
    return check;
  }

  @Test
  void eachCommandSavesACoveringThatNeedsNoFurtherPath() {
    Rules myopic = STRICT.withMyopic(problem(0), List.of(0));
    for (JsonObject answer :
        List.of(
            covered("check-set", STRICT, JsonObject.of("set", "ttc")),
            covered("check-set", myopic, JsonObject.of("set", "ttc")),
            covered("stable-sets", STRICT, JsonObject.of("containing", "ttc")))) {
      String check = assertIndependent(answer);
      assertTrue(check.contains("a separate formula"), check);
      assertFalse(check.contains("with new paths"), check);
    }
    assertIndependent(
        covered("check-set", Rules.paper().withHorizon(2), JsonObject.of("set", "ttc")));
    assertIndependent(
        covered("foresight", Rules.paper(), JsonObject.of("to", "ttc").with("by", "horizon")));
  }

  @Test
  void anAlteredCoveringFailsUnlessItOnlyLacksPaths() {
    JsonObject answer = covered("check-set", STRICT, JsonObject.of("set", "ttc"));
    Node coverings = (Node) answer.get("coverings");
    JsonObject covering = copy(coverings.array("").get(0));
    Node path = paths(coverings).get(0);
    List<Node> moves = path.get("", "moves").array("");

    assertFails(
        answer,
        new JsonObject().withAll(covering).with("set", List.of(path.get("", "start"))),
        "does not call stable");
    JsonObject cut = copy(path).with("moves", moves.subList(1, moves.size()));
    assertFails(answer, new JsonObject().withAll(covering).with("paths", List.of(cut)), "move");

    answer.put("coverings", List.of(covering.with("paths", List.of())));
    assertTrue(assertIndependent(answer).contains("with new paths"));
    answer.remove("coverings");
    assertIndependent(answer);
  }

  private static void assertFails(JsonObject answer, JsonObject covering, String reason) {
    Node check =
        JsonReader.read(
            verify(new JsonObject().withAll(answer).with("coverings", List.of(covering))), "");
    assertEquals("no", check.get("", "answer").value());
    assertTrue(JsonWriter.line(check.get("", "reason")).contains(reason), JsonWriter.line(check));
  }
}
