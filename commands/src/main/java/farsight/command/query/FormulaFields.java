package farsight.command.query;

import farsight.analysis.Asker;
import farsight.formula.Script;
import farsight.input.MatchingJson;
import farsight.input.TextFiles;
import farsight.json.JsonObject;
import farsight.json.Node;
import farsight.problem.Matching;
import farsight.text.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What a query gives its formulas. The answer's query holds all of it, and so needs no file. */
public final class FormulaFields {
  public static final Option DEFINITIONS =
      Option.text(
              "--definitions",
              "FILE",
              "A file of definitions for the formulas. It may be repeated.")
          .repeated();
  public static final Option LET =
      Option.text(
              "--let",
              "NAME=M",
              "Lets formulas call the matching M by this name. It may be repeated.")
          .repeated();

  private FormulaFields() {}

  /** A formula, under the name by which messages call it. */
  public static Script script(Node node, Option option) {
    String what = option.names().isEmpty() ? "the " + option.key() : option.name();
    return new Script(what, node.text(what));
  }

  /** Each is the name of a file, or an object with the "text" itself. */
  public static List<Script> definitions(Fields fields) {
    List<Script> scripts = new ArrayList<>();
    for (Node node : fields.list(DEFINITIONS)) {
      if (node.isObject()) {
        node.object("the definitions", List.of("text"));
        scripts.add(
            new Script("the definitions", node.get("the definitions", "text").text("\"text\"")));
      } else {
        Path file = fields.file(node);
        scripts.add(
            new Script(file.toString(), TextFiles.read(file, ProblemField.encoding(fields))));
      }
    }
    if (!scripts.isEmpty()) {
      fields.note(
          DEFINITIONS, () -> scripts.stream().map(it -> JsonObject.of("text", it.text())).toList());
    }
    return scripts;
  }

  /** An asker that knows the query's definitions and named matchings. */
  public static Asker asker(Fields fields, Instance instance) {
    Asker asker = instance.analyzer().asker().withWaivers(instance.matchings().waivers());
    for (Script script : definitions(fields)) {
      asker = asker.define(script);
    }
    JsonObject noted = new JsonObject();
    for (Map.Entry<String, Node> let : lets(fields)) {
      Matching matching = instance.matchings().read(let.getValue());
      Asker before = asker;
      asker = let.getValue().locating(() -> before.let(let.getKey(), matching));
      noted.put(let.getKey(), MatchingJson.write(instance.problem(), matching));
      fields.note(LET, () -> noted);
    }
    return asker;
  }

  /** They are given as NAME=M, or as an object from names to matchings. */
  private static List<Map.Entry<String, Node>> lets(Fields fields) {
    List<Map.Entry<String, Node>> lets = new ArrayList<>();
    for (Node node : fields.list(LET)) {
      if (node.isObject()) {
        lets.addAll(node.object("\"let\"").entrySet());
        continue;
      }
      String[] parts = node.text("\"let\"").split("=", 2);
      if (parts.length < 2) {
        throw node.error("a matching is named as NAME=M, such as mine=i1:s2,i2:s1");
      }
      lets.add(Map.entry(parts[0].strip(), node.holding(parts[1].strip())));
    }
    return lets;
  }

  /** A formula as the lines of a heading. */
  public static List<String> lines(String label, Script script) {
    List<String> lines = script.text().strip().lines().toList();
    return lines.size() == 1
        ? List.of(label + ": " + lines.get(0))
        : Command.join(
            List.of(label + ":"), lines.stream().map(it -> "  " + it.replace('\t', ' ')).toList());
  }

  /** What each named matching is, a line each. */
  public static List<String> lines(Asker asker, Words words) {
    return new TreeMap<>(asker.named())
        .entrySet().stream()
            .map(
                it ->
                    "Let "
                        + it.getKey()
                        + " be "
                        + words.matching(it.getValue().apply(words.problem()))
                        + ".")
            .toList();
  }
}
