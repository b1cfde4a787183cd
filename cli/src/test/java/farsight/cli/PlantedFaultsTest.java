package farsight.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.command.query.BatchLines;
import farsight.command.query.Environment;
import farsight.command.table.Commands;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.json.JsonReader;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compiles a fault into one lemma, construction, encoding or refinement, and lets that faulty
 * Farsight both answer and verify. No wrong answer may pass, though the verifier has the same fault
 * within its reach.
 */
class PlantedFaultsTest {
  private static final int PROBLEMS = 150;

  @TempDir Path folder;

  /** Answers one line of a batch, in whichever copy of Farsight has loaded it. */
  public static final class Asker implements UnaryOperator<String> {
    @Override
    public String apply(String line) {
      try {
        return JsonWriter.line(
            Commands.ask(JsonReader.read(line, "the query"), Environment.plain()).json());
      } catch (IllegalStateException refusedByItsOwnChecks) {
        return "{}";
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      bound/Closure                   | !incentives.anyoneGains(from)        | from.place(0) == 0                   | path | true
      bound/Closure                   | stuck && incentives.stuck(i, UNASSIGNED) | stuck                            | path | true
      bound/Closure                   | size() > problem.capacity(s)         | size() > problem.capacity(s) + 2     | path | true
      bound/Lemmas                    | (entrants - 1) / limit + 1           | entrants / limit + 2                 | path | true
      bound/DisplacementBounds        | closure.round(i) + (                 | closure.round(i) + 1 + (             | path | true
      bound/DisplacementBounds        | release + (endsFull(school) ? 1 : 0) | release + 2                          | path | true
      bound/FirstMove                 | && !incentives.mustMoveOn(j, s)      | && from.place(j) == s && j < 0       | path | true
      bound/Bottleneck                | needed > lost.size()                 | ++needed > lost.size()               | path | true
      bound/ActionCount               | return entries +                     | return 1 + entries +                 | path few | true
      membership/Guarantees           | problem.studentAt(s, 0)              | problem.studentAt(s, floor.length - 1) | set | true
      membership/Guarantees           | sizes[s] < problem.capacity(s)       | sizes[s] <= problem.capacity(s) + 1  | set  | true
      membership/ClearingRounds       | obstacles[i]++;                      | if (i >= 0) { continue; }            | set  | false
      membership/Membership           | && isAboveDa(matching)               | ''                                   | set  | false
      lemma/Lemma                     | Premises.allowHelpers(rules)         | true                                 | set  | true
      lemma/Lemma                     | !Premises.seatsAreProtected(rules)   | true                                 | set  | true
      lemma/Lemma                     | Set.of(Foresight.MYOPIC)             | Set.of(Foresight.values())           | set  | true
      construction/PathBuilder        | return List.copyOf(matchings);       | return List.of(matchings.get(0), last()); | path | false
          cnf/*                           | this.rules = rules;                  | this.rules = rules.withHorizon(1);   | path horizon sat | true
          cnf/*                           | this.rules = rules;                  | this.rules = rules.withHorizon(1);   | path horizon sat proof | true
          cnf/*                           | case PAPER, LITERAL -> false;        | case PAPER, LITERAL -> true;         | path unbounded sat | true
          cnf/*                           | case PAPER, LITERAL -> false;        | case PAPER, LITERAL -> true;         | path unbounded sat proof | true
          cnf/*                           | case PAPER, LITERAL -> false;        | case PAPER, LITERAL -> true;         | path sat explain | true
          cnf/*                           | rules.isMyopic(                      | rules.withHorizon(1).isMyopic(       | path myopic sat proof | true
          cp/*                            | rules.isMyopic(                      | rules.withHorizon(1).isMyopic(       | path myopic cp | true
          stableset/CegarLoop             | solver.solve()                       | solver.solve() && problem == null    | set sat | true
          stableset/CegarLoop             | solver.solve()                       | solver.solve() && problem == null    | ends sat | true
      """)
  void noWrongAnswerVerifies(
      String file, String sound, String faulty, String kind, boolean misleads) throws Exception {
    UnaryOperator<String> honest = new Asker();
    List<String> traits = List.of(kind.split(" "));
    int wrong = 0;
    try (URLClassLoader loader = planted(file, sound, faulty)) {
      @SuppressWarnings("unchecked")
      UnaryOperator<String> planted =
          (UnaryOperator<String>)
              loader.loadClass(Asker.class.getName()).getConstructor().newInstance();
      for (int k = 0; k < PROBLEMS && wrong < 4; k++) {
        JsonObject query = query(k, traits);
        String answer = planted.apply(JsonWriter.line(withMethod(query, traits)));
        if (!answer.equals("{}")
            && !answer.contains("\"stoppedBy\"")
            && !verdict(answer)
                .equals(verdict(honest.apply(JsonWriter.line(query.with("engine", "direct")))))) {
          wrong++;
          String check = planted.apply("{\"command\":\"verify\",\"answer\":" + answer + "}");
          assertEquals("[\"no\", null, null]", verdict(check), answer);
        }
      }
    }
    assertTrue(wrong > 0 || !misleads, "the fault changed no answer");
  }

  /**
   * The fault counts every coalition as having at most four students, so no small problem can show
   * it.
   */
  @Test
  void onlyACrosscheckOfLargerProblemsFindsAFaultThatNeedsFiveStudents() throws Exception {
    try (URLClassLoader loader =
        planted("bound/Lemmas", "(entrants - 1) / limit", "(entrants - 1) / Math.min(limit, 4)")) {
      @SuppressWarnings("unchecked")
      UnaryOperator<String> planted =
          (UnaryOperator<String>)
              loader.loadClass(Asker.class.getName()).getConstructor().newInstance();
      assertTrue(
          planted
              .apply("{\"command\":\"crosscheck\",\"random\":2}")
              .contains("\"disagreements\":0"));
      Node answer =
          JsonReader.read(
              planted.apply("{\"command\":\"crosscheck\",\"random\":3,\"students\":[14]}"),
              "the answer");
      Node shrunk =
          answer
              .get("", "examples")
              .array("")
              .get(0)
              .get("", "query")
              .get("", "problem")
              .get("", "students");
      assertTrue(
          shrunk.object("").size() >= 5 && shrunk.object("").size() < 14, JsonWriter.line(answer));
    }
  }

  /**
   * The faulty refinement finds no start without a path, on problems with far too many matchings to
   * list.
   */
  @Test
  void aWrongYesOfTheRefinementIsRejectedOnLargerProblems() throws Exception {
    UnaryOperator<String> honest = new Asker();
    int wrong = 0;
    try (URLClassLoader loader =
        planted("stableset/CegarLoop", "solver.solve()", "solver.solve() && problem == null")) {
      @SuppressWarnings("unchecked")
      UnaryOperator<String> planted =
          (UnaryOperator<String>)
              loader.loadClass(Asker.class.getName()).getConstructor().newInstance();
      for (int k = 0; k < PROBLEMS && wrong < 3; k++) {
        Problem problem =
            RandomProblems.generate(14, new int[] {3, 3, 3, 3}, 4, 0.3, RandomProblems.draw(27, k));
        String query =
            JsonWriter.line(
                BatchLines.of("check-set", problem, Rules.of(RuleSet.STRICT)).with("set", "ttc"));
        String answer = planted.apply(query);
        if (answer.contains("\"coverings\"")
            && !verdict(answer).equals(verdict(honest.apply(query)))) {
          wrong++;
          String check = planted.apply("{\"command\":\"verify\",\"answer\":" + answer + "}");
          assertTrue(check.contains("is not a stable set"), check);
        }
      }
    }
    assertEquals(3, wrong);
  }

  /** The query, with the engine and the evidence that the traits name. */
  private JsonObject withMethod(JsonObject query, List<String> traits) {
    JsonObject asked = new JsonObject().withAll(query);
    traits.stream().filter(List.of("sat", "cp")::contains).forEach(it -> asked.put("engine", it));
    if (traits.contains("proof")) {
      asked.put("proof", folder.resolve("proof").toString());
    }
    return traits.contains("explain") ? asked.with("explain", true) : asked;
  }

  private static JsonObject query(int k, List<String> traits) {
    Random random = RandomProblems.draw(26, k);
    Problem problem = RandomProblems.generate(4, new int[] {1 + k % 2, 1, 1}, 3, 0.3, random);
    Rules rules = k % 3 == 0 ? Rules.of(RuleSet.STRICT) : Rules.paper();
    rules = traits.contains("few") ? rules.withMaxCoalition(1) : rules;
    rules = traits.contains("horizon") ? rules.withHorizon(2) : rules;
    rules = traits.contains("myopic") ? rules.withMyopic(problem, List.of(k % 4)) : rules;
    String mechanism = List.of("ttc", "ia", "sd", "da").get(random.nextInt(4));
    if (traits.contains("set")) {
      return BatchLines.of("check-set", problem, rules).with("set", mechanism);
    } else if (traits.contains("ends")) {
      return BatchLines.of("reach", problem, rules).with("from", mechanism);
    }
    JsonObject query =
        BatchLines.of("path", problem, rules)
            .with("from", MatchingJson.write(problem, RandomProblems.matching(problem, random)))
            .with("to", mechanism)
            .with("shortest", true);
    return traits.contains("unbounded") ? query : query.with("maxLength", 1 + random.nextInt(4));
  }

  private static String verdict(String answer) {
    Map<String, Node> fields = JsonReader.read(answer, "the answer").object("the answer");
    return Stream.of("answer", "length", "count")
        .map(key -> JsonWriter.line(fields.get(key)))
        .toList()
        .toString();
  }

  /** Alters every source file that the pattern names, in whichever module it is. */
  private URLClassLoader planted(String file, String sound, String faulty) throws IOException {
    String classes = System.getProperty("java.class.path");
    List<String> altered = new ArrayList<>();
    for (String module : List.of("core", "encodings", "solver")) {
      Path sourceFolder =
          Run.ROOT.resolve(module + "/src/main/java/farsight").resolve(file.replaceAll("/.*", ""));
      if (Files.isDirectory(sourceFolder)) {
        try (DirectoryStream<Path> sources =
            Files.newDirectoryStream(sourceFolder, file.replaceAll(".*/", "") + ".java")) {
          for (Path source : sources) {
            String text = Files.readString(source);
            if (text.contains(sound)) {
              altered.add(
                  Files.writeString(
                          folder.resolve(source.getFileName()), text.replace(sound, faulty))
                      .toString());
            }
          }
        }
      }
    }
    assertFalse(altered.isEmpty(), "the code that was to be altered has changed");
    String[] arguments =
        Stream.concat(
                Stream.of(
                    "-proc:none", "-encoding", "UTF-8", "-cp", classes, "-d", folder.toString()),
                altered.stream())
            .toArray(String[]::new);
    assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
    List<URL> urls = new ArrayList<>(List.of(folder.toUri().toURL()));
    for (String entry : classes.split(File.pathSeparator)) {
      urls.add(Path.of(entry).toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
