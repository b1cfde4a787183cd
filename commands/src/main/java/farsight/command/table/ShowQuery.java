package farsight.command.table;

import farsight.command.problem.OneProblem;
import farsight.command.problem.Problems;
import farsight.command.query.Command;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Option;
import farsight.command.query.ProblemField;
import farsight.command.query.Query;
import farsight.command.query.Reply;
import farsight.command.saved.Answered;
import farsight.command.saved.Fault;
import farsight.command.saved.Question;
import farsight.command.saved.Saved;
import farsight.command.saved.Unasked;
import farsight.command.verify.SavedFile;
import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.output.Format;
import farsight.problem.BadInputException;
import farsight.problem.Ids;
import farsight.problem.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Renders saved answers. Each is read back into the typed answer that it was written from, and goes
 * the same way from there. It is not decided again.
 */
record ShowQuery(List<Node> answers, Environment environment) implements Query {
  private static final Option LINE =
      Option.whole("--line", "N", "Show only the answer on this line of a batch's answers.");

  static final Command COMMAND =
      Command.of(
              ShowQuery::read,
              "Renders a saved JSON answer in any format of its command, without deciding it again.",
              "The exit code is that of the saved answer. To check an answer, use verify.")
          .withExamples("farsight show answer.json --format latex")
          .withFigures()
          .withFormats(Format.DIMACS)
          .withOptions(
              SavedFile.ANSWER.withHelp("A saved answer, or the answers of a batch."),
              LINE,
              ProblemField.ENCODING);

  /** The fields that a batch puts around an answer. */
  private static final Set<String> WRAPPING = Set.of("id", "expected", "rendered");

  /** The formats whose output is a whole file, which holds only one answer. */
  private static final Set<Format> WHOLE_FILES = Set.of(Format.HTML, Format.CSV, Format.DIMACS);

  private static ShowQuery read(Fields fields) {
    SavedFile file = SavedFile.read(fields);
    OptionalInt line = fields.positive(LINE);
    List<Node> chosen =
        file.answers().stream()
            .filter(it -> line.isEmpty() || it.line() == line.getAsInt())
            .toList();
    if (chosen.isEmpty()) {
      throw fields.required(LINE).error("no answer begins on line " + line.orElseThrow());
    }
    return new ShowQuery(chosen, fields.environment().forSaved(file.folder()));
  }

  @Override
  public Reply reply(Fields fields, List<Format> formats) {
    for (Format format : formats) {
      if (answers.size() > 1 && WHOLE_FILES.contains(format)) {
        throw new BadInputException(
            "the format "
                + format.id()
                + " holds one answer, and there are "
                + answers.size()
                + "; choose one with --line N");
      }
    }
    if (answers.size() > 1 && answers.stream().allMatch(ShowQuery::isProblem)) {
      requireFormat(answers.get(0), Commands.GENERATE, formats);
      return problems(answers);
    }
    return new Shown(answers.stream().map(it -> part(it, formats)).toList());
  }

  private Shown.Part part(Node answer, List<Format> formats) {
    JsonObject json = new JsonObject();
    json.putAll(answer.object("the answer"));
    String heading =
        "Line "
            + answer.line()
            + (json.get("id") == null ? "" : ", id " + JsonWriter.line(json.get("id")));
    json.keySet().removeAll(WRAPPING);
    if (json.get("error") instanceof Node error) {
      if (answers.size() == 1) {
        throw answer.error("this is no answer, as its query failed: " + error.text("the error"));
      }
      return new Shown.Part(
          heading + ", has no answer: " + error.text("the error"), json, Optional.empty());
    }
    try {
      return new Shown.Part(heading + ":", json, Optional.of(reply(answer.holding(json), formats)));
    } catch (Fault fault) {
      throw answer.error("this answer cannot be shown: " + fault.getMessage());
    }
  }

  private Reply reply(Node answer, List<Format> formats) {
    Saved saved = Saved.of(answer);
    if (isProblem(answer) || (saved.has("problems") && !saved.has("query"))) {
      requireFormat(answer, Commands.GENERATE, formats);
      return isProblem(answer)
          ? new OneProblem(ProblemJson.read(answer))
          : problems(saved.get("problems").items(Saved::value));
    } else if (!saved.has("query")) {
      throw answer.error(
          "this is no saved answer, as it has no \"query\"; save one with --format json");
    }
    Answered.requireKnownVersion(saved);
    Node query = saved.get("query").value();
    Fields fields = Fields.answered(query.holding(SavedFile.question(query)), environment);
    Commands command = Commands.named(fields);
    requireFormat(answer, command, formats);
    Optional<Unasked> unasked = Unasked.of(saved).filter(it -> !formats.contains(Format.DIMACS));
    if (unasked.isPresent()) {
      return Answered.read(unasked.get(), fields, saved);
    } else if (command.declaration().reader().apply(fields) instanceof Question<?> question) {
      // What was asked for as a formula has the formula's size in place of a verdict.
      return Answered.read(
          question.in(saved.has("clauses") ? List.of(Format.DIMACS) : formats), fields, saved);
    }
    throw new Fault("no answer to " + Ids.of(command) + " has a query");
  }

  private static void requireFormat(Node answer, Commands command, List<Format> formats) {
    List<Format> offered = command.declaration().formats();
    for (Format format : formats) {
      if (!offered.contains(format)) {
        throw answer.error(
            "an answer to %s has no format %s; choose from %s"
                .formatted(
                    Ids.of(command),
                    format.id(),
                    offered.stream().map(Format::id).collect(Collectors.joining(", "))));
      }
    }
  }

  /** The answer of convert or generate is a problem file. */
  private static boolean isProblem(Node answer) {
    return answer.object("the answer").keySet().containsAll(List.of("students", "schools"));
  }

  private static Reply problems(List<Node> saved) {
    List<Problem> problems = saved.stream().map(ShowQuery::problem).toList();
    return new Problems(problems.size(), problems::get);
  }

  private static Problem problem(Node saved) {
    Map<String, Node> members = new LinkedHashMap<>(saved.object("a problem"));
    members.keySet().removeAll(WRAPPING);
    return ProblemJson.read(saved.holding(members));
  }
}
