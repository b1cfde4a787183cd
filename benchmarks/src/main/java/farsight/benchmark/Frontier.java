package farsight.benchmark;

import farsight.input.MatchingJson;
import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.json.JsonReader;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.mechanism.StandardMechanism;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.property.Efficiency;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How many mid-size questions of each kind are decided in the time allowed. Each question is asked
 * of a fresh seeded problem with uniform tastes, and of one with correlation 0.5.
 */
record Frontier(Bench bench, long seed, double allowedSeconds) {
  private static final String PATH = "'command':'path',";
  private static final String SHORTEST = PATH + "'shortest':true,";
  private static final String CONTAINING = "'command':'stable-sets','limit':1,'containing':";
  private static final String SET = "'command':'check-set','set':";
  private static final int[][] LARGE = {{50, 10}, {100, 10}, {200, 20}, {500, 25}};
  private static final int[][] MIDDLE = {{8, 4}, {12, 4}, {20, 5}, {50, 10}};

  /** In a question, 'random' stands for a random matching. */
  private record Kind(String name, List<int[]> shapes, List<String> questions) {
    Kind(String name, int[][] shapes, String... questions) {
      this(name, List.of(shapes), List.of(questions));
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
              SET + "'eadam','horizon':3"));

  void run(Pattern only) {
    bench.header(List.of("Kind", "Students", "Decided", "Slowest answer", "Undecided"));
    for (Kind kind : KINDS.stream().filter(it -> only.matcher(it.name()).matches()).toList()) {
      List<Node> queries = queries(kind);
      List<String> undecided = new ArrayList<>();
      double slowest = 0;
      for (Node query : queries) {
        Timing timing = new OwnEngine(bench, "auto").answer(query, allowedSeconds).orElseThrow();
        if (timing.answer().isPresent()) {
          slowest = Math.max(slowest, timing.seconds());
        } else {
          undecided.add(
              query.get("a query", "id").text("its id").substring(kind.name().length() + 1));
        }
      }
      bench.row(
          List.of(
              kind.name(),
              kind.shapes().get(0)[0] + " to " + kind.shapes().get(kind.shapes().size() - 1)[0],
              (queries.size() - undecided.size()) + " of " + queries.size(),
              String.format(Locale.ROOT, "%.1f s", slowest),
              String.join(", ", undecided)));
    }
  }

  /** Prints the questions as a batch. */
  void print(Pattern only) {
    KINDS.stream()
        .filter(it -> only.matcher(it.name()).matches())
        .flatMap(kind -> queries(kind).stream())
        .forEach(query -> bench.out().println(JsonWriter.line(query)));
  }

  private List<Node> queries(Kind kind) {
    List<Node> queries = new ArrayList<>();
    int count = kind.questions().size();
    for (int[] shape : kind.shapes()) {
      for (int k = 0; k < 2 * count; k++) {
        String id = kind.name() + "-" + shape[0] + "-" + (k + 1);
        Random random = RandomProblems.draw(seed, id.hashCode());
        double correlation = k < count ? 0 : 0.5;
        Problem problem =
            Stream.generate(
                    () ->
                        RandomProblems.generate(
                            shape[0],
                            RandomProblems.evenCapacities(shape[0], shape[1]),
                            shape[1],
                            correlation,
                            random))
                .filter(Frontier::mechanismsDiffer)
                .findFirst()
                .orElseThrow();
        JsonObject query = JsonObject.of("id", id).with("problem", ProblemJson.write(problem));
        JsonReader.read("{" + kind.questions().get(k % count).replace('\'', '"') + "}", id)
            .object(id)
            .forEach(
                (key, value) ->
                    query.put(
                        key,
                        "random".equals(value.value())
                            ? MatchingJson.write(problem, RandomProblems.matching(problem, random))
                            : value));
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
}
