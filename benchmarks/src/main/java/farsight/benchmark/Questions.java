package farsight.benchmark;

import farsight.input.MatchingJson;
import farsight.input.ProblemJson;
import farsight.input.TextFiles;
import farsight.json.JsonObject;
import farsight.json.JsonReader;
import farsight.json.Node;
import farsight.mechanism.StandardMechanism;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.property.Efficiency;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The seeded mid-size questions of each kind, named KIND-STUDENTS-NUMBER. Half of their problems
 * have uniform tastes, and half correlation 0.5.
 */
record Questions(long seed) {
  /**
   * In questions.jsonl a blank line parts the kinds. Each begins with a line of its sizes, and of
   * how often each question is asked at each. Then come its batch lines, which lack only a problem.
   */
  List<Node> all() {
    return Stream.of(Bench.resource("questions.jsonl").split("\\R\\R"))
        .map(kind -> kind.lines().map(it -> JsonReader.read(it, "questions.jsonl")).toList())
        .flatMap(lines -> queries(lines.get(0), lines.subList(1, lines.size())).stream())
        .toList();
  }

  /**
   * The lines of a batch, with their problems' files named so that they are found from anywhere.
   */
  static List<Node> read(Path file) {
    List<String> lines = TextFiles.read(file, StandardCharsets.UTF_8).lines().toList();
    List<Node> queries = new ArrayList<>();
    for (int k = 0; k < lines.size(); k++) {
      if (!lines.get(k).isBlank()) {
        Map<String, Node> fields =
            new LinkedHashMap<>(
                JsonReader.read(lines.get(k), file.toString(), k + 1).object("a query"));
        fields.computeIfPresent(
            "problem",
            (key, it) ->
                it.isObject()
                    ? it
                    : Node.of(
                        file.toAbsolutePath().resolveSibling(it.text("the problem")).toString(),
                        it.origin()));
        queries.add(Node.of(fields, file.toString()));
      }
    }
    return queries;
  }

  static String id(Node query) {
    return query.get("a query", "id").name("its id");
  }

  static String kind(Node query) {
    return id(query).replaceFirst("(-[0-9]+)+$", "");
  }

  private List<Node> queries(Node kind, List<Node> questions) {
    List<Node> queries = new ArrayList<>();
    List<Node> sizes = kind.get("a kind", "sizes").array("sizes");
    int repeats = kind.get("a kind", "repeats").whole("repeats", 1);
    int count = questions.size();
    for (Node size : sizes) {
      int[] shape = size.array("a size").stream().mapToInt(it -> it.whole("a size", 1)).toArray();
      for (int k = 0; k < repeats * count; k++) {
        String id = kind.get("a kind", "kind").text("its name") + "-" + shape[0] + "-" + (k + 1);
        Random random = RandomProblems.draw(seed, id.hashCode());
        double correlation = (repeats == 1 ? sizes.indexOf(size) % 2 == 0 : k < count) ? 0 : 0.5;
        Problem problem =
            Stream.generate(
                    () ->
                        RandomProblems.generate(
                            shape[0],
                            RandomProblems.evenCapacities(shape[0], shape[1]),
                            shape[1],
                            correlation,
                            random))
                .filter(Questions::mechanismsDiffer)
                .findFirst()
                .orElseThrow();
        JsonObject query = JsonObject.of("id", id).with("problem", ProblemJson.write(problem));
        questions
            .get(k % count)
            .object(id)
            .forEach((key, value) -> query.put(key, drawn(value, problem, random)));
        queries.add(Node.of(query, id));
      }
    }
    return queries;
  }

  /** Otherwise a question would be about one and the same matching, or an easy one. */
  private static boolean mechanismsDiffer(Problem problem) {
    return !Efficiency.holds(problem, StandardMechanism.DA.apply(problem))
        && !StandardMechanism.TTC.apply(problem).equals(StandardMechanism.IA.apply(problem));
  }

  /** "random" stands for a random matching, and a fraction for that share of the students. */
  private static Object drawn(Node value, Problem problem, Random random) {
    if ("random".equals(value.value())) {
      return MatchingJson.write(problem, RandomProblems.matching(problem, random));
    } else if (value.value() instanceof BigDecimal share && share.compareTo(BigDecimal.ONE) < 0) {
      return IntStream.of(RandomProblems.shuffled(0, problem.studentCount(), random))
          .limit(Math.round(share.doubleValue() * problem.studentCount()))
          .sorted()
          .mapToObj(problem::studentName)
          .toList();
    }
    return value;
  }
}
