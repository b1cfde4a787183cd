package farsight.command.batch;

import farsight.command.path.PathQuery;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.query.Option;
import farsight.command.query.ProblemField;
import farsight.command.query.Reply;
import farsight.command.query.Settings;
import farsight.exhibit.Outcome;
import farsight.input.TextFiles;
import farsight.io.Decoding;
import farsight.json.JsonObject;
import farsight.json.JsonReader;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.problem.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Answers a file of queries, one JSON line for each. A bad line does not stop the rest. */
public final class Batch {

  /** The options whose values are defaults for every line that can use them. */
  public static final List<Option> OWN_DEFAULTS =
      List.of(
          PathQuery.MAX_LENGTH.withHelp("Paths have at most L moves."),
          PathQuery.SHORTEST.withHelp("Find shortest paths."),
          Settings.LIMIT.withHelp("List at most N matchings or sets."));

  /** More such options, which the help lists later. */
  public static final List<Option> SHARED_DEFAULTS =
      Instance.OPTIONS.stream().filter(it -> !it.names().isEmpty()).toList();

  private final String origin;
  private final Environment environment;

  private final Consumer<String> answers;
  private final boolean talks;
  private final Set<Outcome> outcomes = EnumSet.noneOf(Outcome.class);

  /**
   * The answers are given without line breaks, each before the next query is read.
   *
   * @param talks whether the lines of a {@link Dialogue} may come before an answer
   */
  public Batch(String origin, Environment environment, Consumer<String> answers, boolean talks) {

    this.origin = origin;
    this.environment = environment;
    this.answers = answers;
    this.talks = talks;
  }

  /** A bad default is one mistake of usage, and not one in every line. */
  public static void requireValid(Map<String, Node> defaults) {
    Fields fields = new Fields(Node.of(defaults, "batch"), Environment.plain());
    ProblemField.options(fields);
    Settings.rules(fields);
    Settings.myopiaOption(fields);
    Settings.engine(fields);
    Settings.timeout(fields);
    fields.positive(PathQuery.MAX_LENGTH);
    fields.positive(Settings.LIMIT);
  }

  /** Tells the environment, before any work, of the files that these queries may use. */
  public void announceFiles(InputStream queries) throws IOException {
    BufferedReader lines = lines(queries);
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      parsed(line).ifPresent(environment::mayUse);
    }
  }

  private BufferedReader lines(InputStream queries) throws IOException {
    Fields defaults = new Fields(Node.of(Map.of(), origin), environment);
    return new BufferedReader(Decoding.reader(queries, ProblemField.encoding(defaults)));
  }

  private Optional<Node> parsed(String line) {
    try {
      return Optional.of(JsonReader.read(line, origin)).filter(Node::isObject);
    } catch (BadInputException reportedInItsTurn) {
      return Optional.empty();
    }
  }

  /** The gravest outcome, where {@link Outcome#NO} stands for a missed expectation. */
  public Outcome run(InputStream queries) throws IOException {
    BufferedReader lines = lines(queries);
    for (int number = 1; ; number++) {
      String line = lines.readLine();
      if (line == null) {
        break;
      }
      if (Thread.currentThread().isInterrupted()) {
        outcomes.add(Outcome.STOPPED);
        break;
      }
      Optional<JsonObject> answer;
      try (Dialogue dialogue = new Dialogue(lines, answers)) {
        answer =
            answer(
                line,
                number,
                talks
                    ? environment.withClient(Optional.of(dialogue)).withProgress(dialogue::report)
                    : environment);
      }
      answer.map(JsonWriter::line).ifPresent(answers);
    }
    return Stream.of(Outcome.FAULT, Outcome.BAD_INPUT, Outcome.NO, Outcome.STOPPED)
        .filter(outcomes::contains)
        .findFirst()
        .orElse(Outcome.YES);
  }

  /** Empty for a blank line. */
  private Optional<JsonObject> answer(String text, int number, Environment asking) {
    JsonObject json = new JsonObject();
    try {
      String line = TextFiles.checked(text, origin, number);
      if (line.isBlank()) {
        return Optional.empty();
      }
      Node query = JsonReader.read(line, origin, number);
      Map<String, Node> members = query.object("a query");
      if (members.containsKey("id")) {
        json.put("id", members.get("id"));
      }
      asking.mayUse(query);
      Node expected = members.get("expect");
      if (expected != null) {
        expected.object("\"expect\"");
      }
      Rendering rendering = Rendering.read(query, talks);
      Reply reply = rendering.ask(asking, json);
      if (reply.outcome() != Outcome.NO) {
        outcomes.add(reply.outcome());
      }
      if (expected != null) {
        boolean met = Expectation.met(expected, Node.of(json, origin));
        json.put("expected", met);
        outcomes.add(met ? Outcome.YES : Outcome.NO);
      }
      return Optional.of(json);
    } catch (Dialogue.Failure e) {
      return failure(json, Outcome.BAD_INPUT, String.valueOf(e.getMessage()))
          .map(it -> it.with("problem", e.problem()));
    } catch (BadInputException e) {
      String message = String.valueOf(e.getMessage());
      return failure(
          json,
          Outcome.BAD_INPUT,
          message.startsWith(origin + ",")
              ? message
              : origin + ", line " + number + ": " + message);
    } catch (RuntimeException e) {
      return failure(
          json, Outcome.FAULT, origin + ", line " + number + ": a fault of Farsight: " + e);
    }
  }

  private Optional<JsonObject> failure(JsonObject json, Outcome outcome, String message) {
    outcomes.add(outcome);
    environment.warnings().accept(message);
    JsonObject answer = JsonObject.of("id", json.get("id")).with("error", message);
    return Optional.of(outcome == Outcome.FAULT ? answer.with("fault", true) : answer);
  }
}
