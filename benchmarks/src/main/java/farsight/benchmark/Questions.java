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
  private static final String PATH = "'command':'path',";
  private static final String SHORTEST = PATH + "'shortest':true,";
  private static final String CONTAINING = "'command':'stable-sets','limit':1,'containing':";
  private static final String SET = "'command':'check-set','set':";
  private static final String ALL = "'command':'stable-sets',";
  private static final String FORESIGHT = "'command':'foresight','by':";
  private static final int[][] LARGE = {{50, 10}, {100, 10}, {200, 20}, {500, 25}};
  private static final int[][] MIDDLE = {{8, 4}, {12, 4}, {20, 5}, {50, 10}};

  /**
   * In a question, 'random' stands for a random matching, and a fraction for that share of the
   * students.
   *
   * @param repeats how often each question is asked at each size
   */
  private record Kind(String name, List<int[]> shapes, int repeats, List<String> questions) {
    Kind(String name, int[][] shapes, String... questions) {
      this(name, List.of(shapes), 2, List.of(questions));
    }

    Kind once() {
      return new Kind(name, shapes, 1, questions);
    }
  }

  private static final List<Kind> KINDS =
      List.of(
          new Kind(
              "containing",
              LARGE,
              CONTAINING + "'da'",
              CONTAINING + "'eadam'",
              CONTAINING + "'ia'",
              CONTAINING + "'sd'",
              CONTAINING + "'da-school'"),
          new Kind(
              "containing-other-rules",
              MIDDLE,
              CONTAINING + "'da','rules':'strict'",
              CONTAINING + "'ttc','rules':'strict'",
              CONTAINING + "'ia','rules':'literal'",
              CONTAINING + "'ttc','maxCoalition':1",
              CONTAINING + "'da','maxCoalition':2"),
          new Kind(
              "all-sets", new int[][] {{7, 3}, {8, 4}, {9, 3}, {10, 4}}, "'command':'stable-sets'"),
          new Kind(
              "shortest",
              LARGE,
              SHORTEST + "'from':'random','to':'ttc'",
              SHORTEST + "'from':'ttc','to':'da'",
              SHORTEST + "'from':'ttc','to':'ia'",
              SHORTEST + "'from':'random','to':'eadam'",
              SHORTEST + "'from':'da','to':'ia','rules':'strict'"),
          new Kind(
              "horizon-paths",
              MIDDLE,
              PATH + "'from':'da','to':'ttc','horizon':1",
              PATH + "'from':'random','to':'ttc','horizon':2",
              PATH + "'from':'eadam','to':'da','horizon':2",
              SHORTEST + "'from':'ttc','to':'ia','horizon':2",
              SHORTEST + "'from':'eadam','to':'da','horizon':3"),
          new Kind(
              "coalitions",
              MIDDLE,
              SHORTEST + "'from':'da','to':'ttc','maxCoalition':1",
              SHORTEST + "'from':'da','to':'ttc','maxCoalition':2",
              SHORTEST + "'from':'da','to':'ttc','maxCoalition':3",
              PATH + "'from':'ttc','to':'da','maxCoalition':1",
              PATH + "'from':'random','to':'ia','maxCoalition':2"),
          new Kind(
              "horizon-sets",
              new int[][] {{7, 3}, {8, 4}, {10, 4}, {12, 4}},
              SET + "'ttc','horizon':1",
              SET + "'ttc','horizon':2",
              SET + "'ettc','horizon':3",
              SET + "'da','horizon':3",
              SET + "'eadam','horizon':3"),
          new Kind(
                  "large",
                  new int[][] {{1000, 25}, {2000, 40}},
                  SHORTEST + "'from':'da','to':'ttc'",
                  SHORTEST + "'from':'ia','to':'eadam'",
                  SHORTEST + "'from':'da','to':'eadam','horizon':3",
                  PATH + "'from':'da','to':'ttc','maxCoalition':2",
                  PATH + "'from':'random','to':'da','maxCoalition':1",
                  PATH + "'from':'random','to':'da','horizon':1",
                  PATH + "'from':'ia','to':'da','myopic':0.5",
                  PATH + "'from':'random','to':'eadam','rules':'strict'")
              .once(),
          new Kind(
              "small-horizons",
              new int[][] {{4, 3}, {5, 3}},
              ALL + "'horizon':2",
              ALL + "'horizon':3",
              ALL + "'horizon':4",
              "'command':'reach','from':'ttc','horizon':3",
              CONTAINING + "'ia','horizon':2,'rules':'strict'"),
          new Kind(
                  "wide-horizons",
                  new int[][] {{20, 5}, {50, 10}, {200, 20}, {500, 25}},
                  PATH + "'from':'da','to':'ttc','horizon':2",
                  PATH + "'from':'ttc','to':'da','horizon':3",
                  PATH + "'from':'random','to':'ia','horizon':3",
                  SET + "'ia','horizon':2",
                  SET + "'da','horizon':3")
              .once(),
          new Kind(
                  "wide-rules",
                  LARGE,
                  SHORTEST + "'from':'da','to':'ttc','rules':'strict'",
                  SHORTEST + "'from':'da','to':'ttc','maxCoalition':2",
                  CONTAINING + "'ttc','rules':'strict'",
                  CONTAINING + "'da','rules':'strict'",
                  CONTAINING + "'ttc','maxCoalition':1")
              .once(),
          new Kind(
                  "myopic-paths",
                  new int[][] {{12, 4}, {20, 5}, {50, 10}, {200, 20}},
                  SHORTEST + "'from':'da','to':'ttc','myopic':0.5",
                  SHORTEST + "'from':'ttc','to':'da','myopic':0.25",
                  PATH + "'from':'random','to':'ia','myopic':0.5",
                  PATH + "'from':'da','to':'eadam','myopic':0.75",
                  PATH + "'from':'da','to':'ttc','myopic':0.25,'rules':'strict'")
              .once(),
          new Kind(
                  "myopic-sets",
                  new int[][] {{6, 3}, {7, 3}, {8, 4}, {12, 4}},
                  SET + "'ttc','myopic':0.25",
                  SET + "'eadam','myopic':0.5",
                  SET + "'da','myopic':0.75",
                  CONTAINING + "'ttc','myopic':0.5",
                  CONTAINING + "'da','myopic':0.5")
              .once(),
          new Kind(
                  "foresight",
                  new int[][] {{6, 3}, {8, 4}, {12, 4}, {20, 5}},
                  FORESIGHT + "'students','from':'da','to':'ttc'",
                  FORESIGHT + "'students','from':'ia','to':'eadam'",
                  FORESIGHT + "'students','to':'ttc'",
                  FORESIGHT + "'horizon','from':'da','to':'ttc'",
                  FORESIGHT + "'horizon','to':'ttc'")
              .once());

  List<Node> all() {
    return KINDS.stream().flatMap(kind -> queries(kind).stream()).toList();
  }

  /**
   * The lines of a batch, with their problems' files named so that they are found from anywhere.
   */
  static List<Node> read(Path file) {
    List<String> lines = TextFiles.read(file).lines().toList();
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

  private List<Node> queries(Kind kind) {
    List<Node> queries = new ArrayList<>();
    int count = kind.questions().size();
    for (int[] shape : kind.shapes()) {
      for (int k = 0; k < kind.repeats() * count; k++) {
        String id = kind.name() + "-" + shape[0] + "-" + (k + 1);
        Random random = RandomProblems.draw(seed, id.hashCode());
        double correlation =
            (kind.repeats() == 1 ? kind.shapes().indexOf(shape) % 2 == 0 : k < count) ? 0 : 0.5;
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
        JsonReader.read("{" + kind.questions().get(k % count).replace('\'', '"') + "}", id)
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

  /** Fills in the parts of a question that are drawn at random. */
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
