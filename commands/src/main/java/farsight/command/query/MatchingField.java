package farsight.command.query;

import farsight.files.ProblemFiles;
import farsight.files.ReadOptions;
import farsight.input.MatchingJson;
import farsight.input.MatchingNotation;
import farsight.input.MatchingPairs;
import farsight.input.MatchingTree;
import farsight.json.Node;
import farsight.json.Stoppable;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.mechanism.Waivers;
import farsight.problem.BadInputException;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.text.Words;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The matchings of a query: each a mechanism's name, "empty", a notation, JSON or a file. */
public record MatchingField(Fields fields, Problem problem, Waivers waivers, Budget budget) {
  /** How a sentence names a large matching, with the students who set it apart if it has all. */
  private static final Pattern DESCRIBED =
      Pattern.compile(
          "(?s)the (?:(empty) matching|outcome of ([-a-z]+)(?:(?:, | and )[-a-z]+)*)(?: except for \\[(.*)])?");

  private static final String FARSIGHTED = "farsighted";

  public static final List<String> MECHANISMS =
      Stream.of(StandardMechanism.values()).map(StandardMechanism::id).toList();

  /** For the help of each command that takes a matching. */
  public static final String HELP =
      "A matching M is a mechanism (ttc, da, ia, fct, ct, ettc, ettc-immediate, da-school, eadam, sd), empty, pairs such as i1:s2,i2:s1,i3:- or {(i1,s2),(i2,s1)}, digits such as 21-, or a file.";

  public static final Option FROM =
      Option.text("--from", "M", "Where the path starts.").offering(MECHANISMS);
  public static final Option TO = Option.text("--to", "M", "Where it ends.").offering(MECHANISMS);

  public static final Option CONSENTING =
      Option.text(
              "--consenting",
              "STUDENT",
              "Only these students waive their priorities in eadam. With farsighted, all who are not myopic do.")
          .listed();

  /** The myopic students matter only if the query says that the farsighted consent. */
  public static MatchingField of(Fields fields, Problem problem, Budget budget) {
    List<Node> named = fields.list(CONSENTING);
    Waivers waivers = Waivers.ALL;
    if (named.size() == 1
        && FARSIGHTED.equals(named.get(0).value())
        && problem.student(FARSIGHTED).isEmpty()) {
      waivers = Waivers.allBut(Settings.myopic(fields, problem));
    } else if (fields.optional(CONSENTING).isPresent()) {
      waivers =
          Waivers.allBut(Settings.allBut(problem, Settings.students(fields, CONSENTING, problem)));
    }
    Set<Integer> withheld = waivers.withheld();
    fields
        .optional(CONSENTING)
        .ifPresent(
            it ->
                fields.note(
                    CONSENTING,
                    () -> new Words(problem).students(Settings.allBut(problem, withheld))));
    return new MatchingField(fields, problem, waivers, budget);
  }

  /** Words in which eadam is the query's. */
  public Words words() {
    return new Words(problem, waivers);
  }

  public Matching one(Option option) {
    Node node = fields.required(option);
    Matching matching = read(node);
    fields.note(option, () -> standingAlone(node, matching));
    remarkOn(List.of(node), List.of(matching));
    return matching;
  }

  /** Sorted, and with each matching once. */
  public List<Matching> many(Option option) {
    List<Node> nodes = fields.list(option);
    List<Matching> matchings = nodes.stream().map(this::read).toList();
    if (!nodes.isEmpty()) {
      fields.note(
          option,
          () ->
              IntStream.range(0, nodes.size())
                  .mapToObj(k -> standingAlone(nodes.get(k), matchings.get(k)))
                  .toList());
    }
    remarkOn(nodes, matchings);
    return List.copyOf(new TreeSet<>(matchings));
  }

  /**
   * A matching that the user spelt out may be shown under the name of a mechanism that she never
   * named.
   */
  private void remarkOn(List<Node> nodes, List<Matching> matchings) {
    Words words = words();
    for (int k = 0; k < nodes.size(); k++) {
      Matching matching = matchings.get(k);
      if (!(nodes.get(k).value() instanceof String text
          && StandardMechanism.named(text).isPresent())) {
        fields.remark(() -> words.coincidence(matching));
      }
    }
  }

  public Matching read(Node node) {
    if (node.isObject() || node.isArray()) {
      return MatchingTree.read(problem, node, Optional.empty());
    }
    String text = node.name("a matching");
    Consumer<String> warnings = fields.environment().warnings();
    if (isFile(text)) {
      int mark = exists(text) ? text.length() : text.lastIndexOf('#');
      Path file = fields.file(node.holding(text.substring(0, mark)));
      Optional<String> choice =
          Optional.of(text.substring(Math.min(mark + 1, text.length())))
              .filter(it -> !it.isEmpty());
      ReadOptions options =
          ReadOptions.defaults().withEncoding(ProblemField.encoding(fields)).withWarnings(warnings);
      return Stoppable.get(() -> ProblemFiles.readMatching(problem, file, choice, options), budget);
    } else if (text.equalsIgnoreCase("empty")) {
      return Matching.empty(problem);
    }
    Matcher described = DESCRIBED.matcher(text);
    if (described.matches()) {
      Matching base = read(node.holding(described.group(described.group(1) == null ? 2 : 1)));
      String pairs = described.group(3);
      return pairs == null ? base : node.locating(() -> MatchingPairs.read(problem, pairs, base));
    }
    return StandardMechanism.named(text)
        .map(it -> it.trace(problem, waivers, budget).outcome())
        .or(() -> MatchingNotation.read(problem, text, node, fields.isAnswered()))
        .orElseThrow(() -> unknown(node, text));
  }

  private static BadInputException unknown(Node node, String text) {
    return node.error(
        "\"%s\" is not a mechanism (%s), \"empty\", pairs such as i1:s2,i2:- or {(i1,s2),(i2,i2)}, digits such as 2-, or a file that exists"
            .formatted(text, String.join(", ", MECHANISMS)));
  }

  /**
   * A file, perhaps with "#" and one of its matchings. A name in lower case comes before a file.
   */
  private boolean isFile(String text) {
    boolean reserved =
        text.equals(text.toLowerCase(Locale.ROOT))
            && (text.equals("empty") || StandardMechanism.named(text).isPresent());
    return !reserved
        && (exists(text) || exists(text.substring(0, Math.max(0, text.lastIndexOf('#')))));
  }

  private boolean exists(String text) {
    try {
      return !text.isEmpty() && Files.exists(fields.environment().folder().resolve(text));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private Object standingAlone(Node node, Matching matching) {
    return node.value() instanceof String text && !isFile(text)
        ? text
        : MatchingJson.write(problem, matching);
  }
}
