package farsight.command.query;

import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.path.Rules;
import farsight.problem.Problem;

/** Queries written as batch lines. */
public final class BatchLines {
  private BatchLines() {}

  public static JsonObject of(String command, Problem problem, Rules rules) {
    return JsonObject.of("command", command).withAll(setting(problem, rules));
  }

  public static JsonObject setting(Problem problem, Rules rules) {
    JsonObject json =
        JsonObject.of("problem", ProblemJson.write(problem)).with("rules", rules.ruleSet().id());
    rules.horizon().ifPresent(horizon -> json.put("horizon", horizon));
    rules.maxCoalition().ifPresent(limit -> json.put("maxCoalition", limit));
    if (!rules.myopic().isEmpty()) {
      json.put("myopic", rules.myopic().stream().map(problem::studentName).toList());
    }
    return json;
  }
}
