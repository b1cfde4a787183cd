package farsight.command.verify;

import farsight.command.conjecture.ConjectureOptions;
import farsight.command.path.PathQuery;
import farsight.command.query.Fields;
import farsight.command.query.Option;
import farsight.command.query.ProblemField;
import farsight.command.query.Settings;
import farsight.input.TextFiles;
import farsight.json.JsonReader;
import farsight.json.Node;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A file of saved answers or typed paths, and the folder against which its names are resolved. */
public record SavedFile(List<Node> answers, Path folder) {

  public static final Option ANSWER = Option.operand("ANSWER", "The file to check.").required();

  /**
   * Only the person at the keyboard may name a program to run, a place to write or a time to take.
   */
  private static final List<Option> NOT_TAKEN =
      List.of(Settings.SAT_SOLVER, PathQuery.PROOF, Settings.TIMEOUT, ConjectureOptions.CHECKPOINT);

  /** The fields of a saved query, without those that say how to do the work. */
  public static Map<String, Node> question(Node query) {
    Map<String, Node> members = new LinkedHashMap<>(query.object("the query"));
    NOT_TAKEN.forEach(it -> members.remove(it.key()));
    return members;
  }

  public static SavedFile read(Fields fields) {
    Node given = fields.required(ANSWER);
    boolean inline = given.isObject() || given.isArray();
    Charset encoding = ProblemField.encoding(fields);
    List<Node> answers = inline ? List.of(given) : answers(fields.file(given), encoding);
    fields.note(ANSWER, () -> answers.size() == 1 ? answers.get(0) : given);
    return new SavedFile(
        answers, inline ? fields.environment().folder() : fields.file(given).resolveSibling(""));
  }

  private static List<Node> answers(Path file, Charset encoding) {
    String text = TextFiles.read(file, encoding);
    List<String> lines = text.lines().toList();
    if (lines.stream().filter(line -> line.startsWith("{\"")).count() < 2
        || !lines.get(0).strip().endsWith("}")) {
      return List.of(JsonReader.read(text, file.toString()));
    }
    return IntStream.range(0, lines.size())
        .filter(k -> !lines.get(k).isBlank())
        .mapToObj(k -> JsonReader.read(lines.get(k), file.toString(), k + 1))
        .toList();
  }

  /** A list of matchings, alone or as the "path" of an object that gives no "answer". */
  static boolean isTyped(Node answer) {
    if (answer.isArray()) {
      return true;
    }
    Map<String, Node> members = answer.object("the answer");
    return !members.containsKey("answer")
        && members.containsKey("path")
        && members.get("path").isArray();
  }

  /** An answer names its proof's folder as its author did. It is sought beside the answer first. */
  Path proofFolder(Node name) {
    Path named = TextFiles.resolve(Path.of(""), name.text("\"proof\""));
    Path last = Objects.requireNonNullElse(named.getFileName(), named);
    return Stream.of(folder.resolve(named), named, folder.resolve(last))
        .filter(Files::isDirectory)
        .findFirst()
        .orElseThrow(
            () ->
                name.error(
                    "the proof's folder " + named + " is not there; say where it is with --proof"));
  }
}
