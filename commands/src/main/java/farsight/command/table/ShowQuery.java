package farsight.command.table;

import farsight.command.conjecture.ConjectureOptions;
import farsight.command.conjecture.ConjectureQuery;
import farsight.command.path.PathQuery;
import farsight.command.problem.ProblemReport;
import farsight.command.problem.ProblemsReport;
import farsight.command.query.Command;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.MeasuredReport;
import farsight.command.query.Option;
import farsight.command.query.Query;
import farsight.command.query.Reply;
import farsight.command.query.Report;
import farsight.command.query.Settings;
import farsight.command.query.ShownReport;
import farsight.command.query.StoppedReport;
import farsight.command.saved.Fault;
import farsight.command.saved.Restoring;
import farsight.command.saved.Saved;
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
 * Renders saved answers. Each is read back into the report that it was written from, so the words
 * are those of the command itself, and nothing is decided again.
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
          .withFormats(
              Format.LATEX,
              Format.HTML,
              Format.DOT,
              Format.DOT_FIGURE,
              Format.TIKZ,
              Format.CSV,
              Format.DIMACS)
          .withOptions(
              SavedFile.ANSWER.withHelp("A saved answer, or the answers of a batch."), LINE);

  /** The fields of a query that say how to do the work, of which none is left to do. */
  private static final List<Option> WORK =
      List.of(Settings.SAT_SOLVER, Settings.TIMEOUT, PathQuery.PROOF, ConjectureOptions.CHECKPOINT);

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
  public Report answer() {
    return answer(Format.JSON);
  }

  @Override
  public Report answer(Format format) {
    if (answers.size() > 1 && WHOLE_FILES.contains(format)) {
      throw new BadInputException(
          "the format "
              + format.id()
              + " holds one answer, and there are "
              + answers.size()
              + "; choose one with --line N");
    } else if (answers.size() > 1 && answers.stream().allMatch(ShowQuery::isProblem)) {
      requireFormat(answers.get(0), Commands.GENERATE, format);
      return problems(answers);
    }
    return new ShownReport(answers.stream().map(it -> part(it, format)).toList());
  }

  private ShownReport.Part part(Node answer, Format format) {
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
      return new ShownReport.Part(
          heading + ", has no answer: " + error.text("the error"), json, Optional.empty());
    }
    try {
      return new ShownReport.Part(
          heading + ":", json, Optional.of(reply(answer.holding(json), format)));
    } catch (Fault fault) {
      throw answer.error("this answer cannot be shown: " + fault.getMessage());
    }
  }

  private Reply reply(Node answer, Format format) {
    Saved saved = Saved.of(answer);
    if (isProblem(answer) || (saved.has("problems") && !saved.has("query"))) {
      requireFormat(answer, Commands.GENERATE, format);
      return Reply.of(
          isProblem(answer)
              ? new ProblemReport(ProblemJson.read(answer))
              : problems(saved.get("problems").items(Saved::value)));
    } else if (!saved.has("query")) {
      throw answer.error(
          "this is no saved answer, as it has no \"query\"; save one with --format json");
    } else if (saved.get("formatVersion").whole(1) > Reply.FORMAT_VERSION) {
      throw answer.error("this answer is of a later format than this release of Farsight reads");
    }
    Node query = saved.get("query").value();
    Map<String, Node> members = new LinkedHashMap<>(query.object("the query"));
    WORK.forEach(it -> members.remove(it.key()));
    Fields fields = new Fields(query.holding(members), environment);
    Report report = report(fields, saved, format);
    return new Reply(
        fields::noted,
        fields::remarks,
        saved.has("statistics") && format != Format.DIMACS
            ? new MeasuredReport(
                report, saved.get("statistics").items(it -> MeasuredReport.entry(it.value())))
            : report);
  }

  private static Report report(Fields fields, Saved saved, Format format) {
    Commands command = Commands.named(fields);
    requireFormat(saved.peek(), command, format);
    if (format == Format.DIMACS) {
      return PathQuery.read(fields).answer(format);
    } else if (saved.has("stoppedBy")
        && !saved.has("provenance")
        && Restoring.basis(saved).equals(StoppedReport.BASIS)) {
      return new StoppedReport(Restoring.limit(saved.get("stoppedBy")));
    } else if (command == Commands.CENSUS) {
      ConjectureQuery.census(fields).requireFormat(format);
    }
    return command.restore(fields, saved);
  }

  private static void requireFormat(Node answer, Commands command, Format format) {
    List<Format> formats = command.declaration().formats();
    if (!formats.contains(format)) {
      throw answer.error(
          "an answer to %s has no format %s; choose from %s"
              .formatted(
                  Ids.of(command),
                  format.id(),
                  formats.stream().map(Format::id).collect(Collectors.joining(", "))));
    }
  }

  /** The answer of convert or generate is a problem file. */
  private static boolean isProblem(Node answer) {
    return answer.object("the answer").keySet().containsAll(List.of("students", "schools"));
  }

  private static Report problems(List<Node> saved) {
    List<Problem> problems = saved.stream().map(ShowQuery::problem).toList();
    return new ProblemsReport(problems.size(), problems::get);
  }

  private static Problem problem(Node saved) {
    Map<String, Node> members = new LinkedHashMap<>(saved.object("a problem"));
    members.keySet().removeAll(WRAPPING);
    return ProblemJson.read(saved.holding(members));
  }
}
