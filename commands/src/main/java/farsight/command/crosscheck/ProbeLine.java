package farsight.command.crosscheck;

import farsight.command.query.BatchLines;
import farsight.crosscheck.Probe;
import farsight.input.MatchingJson;
import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.problem.Problem;
import java.util.List;
import java.util.function.Function;

/** A question of a crosscheck as the batch line that asks it again. */
final class ProbeLine {
  private ProbeLine() {}

  static JsonObject of(Probe probe) {
    Problem problem = probe.problem();
    List<JsonObject> matchings = MatchingJson.write(problem, probe.matchings());
    Function<String, JsonObject> command = name -> BatchLines.of(name, problem, probe.rules());
    JsonObject line =
        switch (probe.kind()) {
          case PATH, SHORTEST_PATH ->
              command
                  .apply("path")
                  .with("from", matchings.get(0))
                  .with("to", matchings.get(1))
                  .with("shortest", probe.kind() == Probe.Kind.SHORTEST_PATH);
          case CONDITIONED_PATH ->
              command
                  .apply("path")
                  .with("from", matchings.get(0))
                  .with("to", matchings.get(1))
                  .with("where", probe.formulas().get(0))
                  .withAll(
                      probe.formulas().size() == 1
                          ? JsonObject.of("shortest", true)
                          : JsonObject.of("minimize", probe.formulas().get(1)));
          case FORMULA -> command.apply("ask").with("formula", probe.formulas().get(0));
          case REACH -> command.apply("reach").with("from", matchings.get(0));
          case REACH_TO -> command.apply("reach").with("to", matchings.get(0));
          case FARTHEST -> command.apply("farthest").with("to", matchings.get(0));
          case CHECK_SET -> command.apply("check-set").with("set", matchings);
          case STABLE_SETS -> command.apply("stable-sets").with("containing", matchings);
          case MECHANISMS ->
              JsonObject.of("command", "crosscheck").with("problem", ProblemJson.write(problem));
        };
    probe.maxLength().ifPresent(length -> line.put("maxLength", length));
    return line;
  }
}
