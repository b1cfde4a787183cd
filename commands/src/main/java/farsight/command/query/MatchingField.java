package farsight.command.query;

import farsight.files.ProblemFiles;
import farsight.input.MatchingJson;
import farsight.input.MatchingPairs;
import farsight.json.JsonReader;
import farsight.json.Node;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The matchings of a query: each a mechanism's name, "empty", pairs, an object or a file. */
public record MatchingField(Fields fields, Problem problem, Budget budget) {
  public Matching one(String key) {
    Node node = fields.required(key);
    Matching matching = read(node);
    fields.note(key, () -> standingAlone(node, matching));
    return matching;
  }

  /** Sorted, and with each matching once. */
  public List<Matching> many(String key) {
    List<Node> nodes = fields.list(key);
    List<Matching> matchings = nodes.stream().map(this::read).toList();
    if (!nodes.isEmpty()) {
      fields.note(
          key,
          () ->
              IntStream.range(0, nodes.size())
                  .mapToObj(k -> standingAlone(nodes.get(k), matchings.get(k)))
                  .toList());
    }
    return List.copyOf(new TreeSet<>(matchings));
  }

  public Matching read(Node node) {
    if (node.isObject()) {
      return MatchingJson.read(problem, node);
    }
    String text = node.text("a matching");
    Optional<StandardMechanism> mechanism = StandardMechanism.named(text);
    if (mechanism.isPresent()) {
      return mechanism.get().trace(problem, budget).outcome();
    } else if (text.equals("empty")) {
      return Matching.empty(problem);
    } else if (text.startsWith("{")) {
      return MatchingJson.read(problem, JsonReader.read(text, node.origin()));
    } else if (isFile(text)) {
      return ProblemFiles.readMatching(problem, fields.file(node), fields.environment().warnings());
    } else if (text.contains(":")) {
      return node.locating(() -> MatchingPairs.read(problem, text));
    }
    throw node.error(
        "\"%s\" is not a mechanism (%s), \"empty\", pairs such as i1:s2,i2:-, or a file that exists"
            .formatted(
                text,
                Arrays.stream(StandardMechanism.values())
                    .map(StandardMechanism::id)
                    .collect(Collectors.joining(", "))));
  }

  private boolean isFile(String text) {
    try {
      return !text.isEmpty() && Files.exists(fields.environment().folder().resolve(text));
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private Object standingAlone(Node node, Matching matching) {
    return node.value() instanceof String text
            && (text.equals("empty") || StandardMechanism.named(text).isPresent() || !isFile(text))
        ? text
        : MatchingJson.write(problem, matching);
  }
}
