package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.saved.Answered;
import farsight.command.saved.Question;
import farsight.command.saved.Saved;
import farsight.command.saved.Unasked;
import farsight.command.table.Commands;
import farsight.json.JsonObject;
import farsight.json.JsonReader;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.output.Format;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A saved answer is shown as it was printed when it was asked. */
class ShowTest {
  private static final List<String> ALIKE = List.of("text", "latex", "latex-paper", "csv");

  @TempDir Path folder;

  /**
   * Asks each line for its formats, and then shows the answers in the same formats. Returns the
   * answers.
   */
  static List<Node> assertShownAlike(Path base, List<String> queries) {
    List<String> asked = queries.stream().map(ShowTest::withFormats).toList();
    List<Node> answers = batch(base, asked);
    List<String> showing = new ArrayList<>();
    for (Node answer : answers) {
      Map<String, Node> fields = new LinkedHashMap<>(answer.object("an answer"));
      assertFalse(fields.containsKey("error"), JsonWriter.line(answer));
      List<String> formats = List.copyOf(answer.get("an answer", "rendered").object("").keySet());
      fields.remove("rendered");
      showing.add(
          JsonWriter.line(
              JsonObject.of("command", "show").with("answer", fields).with("format", formats)));
    }
    List<Node> shown = batch(base, showing);
    assertEquals(queries.size(), shown.size());
    for (int k = 0; k < shown.size(); k++) {
      Node again = shown.get(k);
      assertWrittenAlike(base, answers.get(k));
      assertEquals(
          JsonWriter.line(answers.get(k).get("", "rendered")),
          JsonWriter.line(again.object("").getOrDefault("rendered", again)),
          queries.get(k));
    }
    return answers;
  }

  /** The mapping loses nothing: an answer that is read is written again as it was. */
  private static void assertWrittenAlike(Path base, Node answer) {
    Map<String, Node> saved = new LinkedHashMap<>(answer.object("an answer"));
    saved.keySet().removeAll(List.of("id", "expected", "rendered"));
    if (!saved.containsKey("query") || Unasked.of(Saved.of(answer)).isPresent()) {
      return;
    }
    Fields fields = new Fields(saved.remove("query"), Environment.plain().forSaved(base));
    Question<?> question =
        (Question<?>) Commands.named(fields).declaration().reader().apply(fields);
    JsonObject again = Answered.read(question, fields, Saved.of(answer)).json();
    again.remove("query");
    assertEquals(JsonWriter.line(saved), JsonWriter.line(again));
  }

  private static String withFormats(String query) {
    Node line = JsonReader.read(query, "a query");
    List<String> formats =
        Commands.named(new Fields(line, Environment.plain())).declaration().formats().stream()
            .map(Format::id)
            .filter(ALIKE::contains)
            .toList();
    JsonObject json = JsonObject.of("format", formats);
    json.putAll(line.object("a query"));
    return JsonWriter.line(json);
  }

  private static List<Node> batch(Path base, List<String> lines) {
    return Run.in(base, String.join("\n", lines), "batch", "-")
        .out()
        .lines()
        .map(it -> JsonReader.read(it, "an answer"))
        .toList();
  }

  @Test
  void soAreTheOtherCommandsAndAnswersThatWereCutShort() {
    String queries =
        """
        {'command':'match',P,'trace':true,'explain':'i4','matching':['1123'],'label':['mine']}
        {'command':'path',P,'from':'da','to':'ia','shortest':true,'engine':'sat','stats':true}
        {'command':'path',P,'from':'da','to':'ia','maxLength':1,'explain':true}
        {'command':'path',P,'from':'da','to':'ia','timeout':1e-9,'stats':true}
        {'command':'path','problem':'lists.txt','from':'i1:s2,i2:s1','to':'ttc'}
        {'command':'stable-sets',P,'containing':['da'],'explain':true,'engine':'direct'}
        {'command':'stable-sets','problem':'two-rings.json','limit':30}
        {'command':'reach','problem':'two-rings.json','from':'empty','timeout':0.05}
        {'command':'farthest','problem':'ten-students.json','to':'ttc','timeout':0.05}
        {'command':'stable-matchings',P}
        {'command':'search','claim':'in-stable-set','mechanism':'da',B}
        {'command':'search','claim':'in-stable-set','mechanism':'ttc','myopicCount':1,B}
        {'command':'search','claim':'within','maxLength':2,'mechanism':'ttc',B}
        {'command':'search','claim':'singleton','mechanism':'da',B}
        {'command':'search','claim':'unique','mechanism':'ttc',B}
        {'command':'search','claim':'stable','mechanism':'ttc',B}
        {'command':'search','claim':'efficient','mechanism':'da',B}
        {'command':'search','claim':'strategy-proof','mechanism':'da-school',B}
        {'command':'search','claim':'stable','mechanism':'da','given':['efficient'],B}
        {'command':'search','claim':'stable','mechanism':'da','random':5,B}
        {'command':'census',C,'students':3,'capacities':[1,1],'format':['text']}
        {'command':'census',C,'students':5,'capacities':[2,1,1,1],'timeout':0.05,'format':['text']}
        {'command':'census',C,'students':[4,5],'schools':3,'random':9,'myopicShare':0.25}
        {'command':'verify','answer':'example1-path.json',P}
        {'command':'verify','answer':'example1-path.json',P,'horizon':1}
        {'command':'verify','answer':'../cli/src/test/resources/format-1/answers.jsonl'}
        {'command':'crosscheck','random':1,'students':[2]}
        {'command':'audit','random':1}
        {'command':'convert',P}
        {'command':'generate','students':3,'schools':2,'count':2}
        """;
    assertShownAlike(
        Run.ROOT.resolve("examples"),
        queries
            .replace(",P", ",'problem':'example1.json'")
            .replace(",B", ",'maxStudents':3,'maxSchools':2")
            .replace(",C", ",'claim':'singleton','mechanism':'da'")
            .replace('\'', '"')
            .lines()
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "path EXAMPLE --from da --to ttc --shortest --proof proof",
        "path EXAMPLE --from da --to ia --max-length 1",
        "generate --students 3 --schools 2 --count 2"
      })
  void theCommandLineGivesTheSameOutputAndExitCode(String query) {
    Run.line(folder, query + " --format json --output saved.json");
    for (String format : List.of("text", "json", "latex")) {
      assertEquals(
          Run.line(folder, query + " --format " + format),
          Run.line(folder, "show saved.json --format " + format));
    }
  }

  @Test
  void theAnswersOfTheFirstReleaseOpen() {
    String stored = "cli/src/test/resources/format-1/";
    Run all = Run.of("show", stored + "answers.jsonl");
    assertEquals(0, all.exit(), all.err());
    assertEquals(14, all.out().lines().filter(it -> it.startsWith("Line ")).count());
    assertTrue(all.out().contains("A path needs at least 3 moves: s1 must let a student go"));
    assertEquals(0, Run.of("show", stored + "answers.jsonl", "--format", "latex").exit());
    assertTrue(
        Run.of("show", stored + "answers.jsonl", "--format", "html").err().contains("--line"));
    assertTrue(
        Run.of("show", stored + "answers.jsonl", "--format", "html", "--line", "11")
            .out()
            .contains("exactly 3"));
    Map.of("bounded", 0, "ending", 3, "invariant", 3)
        .forEach(
            (name, exit) -> assertEquals(exit, Run.of("show", stored + name + ".json").exit()));
  }

  @Test
  void nothingIsDecidedOrRunAgain() throws IOException {
    String saved = Run.line("stable-sets EXAMPLE --format json").out();
    Files.writeString(
        folder.resolve("saved.json"),
        saved
            .replace("\"complete\": true", "\"complete\": false")
            .replace("\"command\"", "\"satSolver\": \"absent\", \"timeout\": 1e-9, \"command\""));
    assertTrue(Run.line(folder, "show saved.json").out().startsWith("Yes: there are at least 3"));
  }

  @Test
  void whatCannotBeShownIsBadInput() throws IOException {
    String saved = Run.line("path EXAMPLE --from da --to ttc --shortest --format json").out();
    Files.writeString(
        folder.resolve("false.json"), saved.replace("\"paper\"", "\"paper\", \"horizon\": 1"));
    Files.writeString(folder.resolve("other.json"), "{\"a\": 1}");
    Run.line(folder, "check-set EXAMPLE --set ttc --format json --output set.json");
    Map.of(
            "false.json",
            "move 1 fails",
            "other.json",
            "no saved answer",
            "set.json --format csv",
            "check-set has no format csv",
            "set.json --line 7",
            "line 7")
        .forEach(
            (arguments, message) -> {
              Run run = Run.line(folder, "show " + arguments);
              assertEquals(2, run.exit(), run.err());
              assertTrue(run.err().contains(message), run.err());
            });
  }
}
