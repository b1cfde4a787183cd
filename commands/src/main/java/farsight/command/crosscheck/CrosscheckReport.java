package farsight.command.crosscheck;

import farsight.command.query.BatchLines;
import farsight.command.query.Report;
import farsight.command.query.Verdicts;
import farsight.crosscheck.Crosscheck;
import farsight.crosscheck.Probe;
import farsight.exhibit.Outcome;
import farsight.input.MatchingJson;
import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.json.JsonWriter;
import farsight.problem.Problem;
import farsight.text.Page;
import java.util.List;
import java.util.function.Function;

/** Whether the engines agree. */
public record CrosscheckReport(Crosscheck.Result result) implements Report {
  private static final String BASIS =
      "the engines, the shortcuts of auto and declarative models of the mechanisms, compared";

  @Override
  public Outcome outcome() {
    return result.disagreements() > 0 ? Outcome.FAULT : Outcome.of(result.stoppedBy());
  }

  @Override
  public JsonObject json() {
    return JsonObject.of(
            "answer",
            result.disagreements() > 0 ? "no" : result.stoppedBy().isPresent() ? "unknown" : "yes")
        .withAll(Verdicts.basis(BASIS, result.stoppedBy()))
        .with("queries", result.queries())
        .with("undecided", result.undecided())
        .with("disagreements", result.disagreements())
        .with(
            "examples",
            result.examples().stream()
                .map(it -> JsonObject.of("opinions", it.opinions()).with("query", line(it.probe())))
                .toList());
  }

  private static JsonObject line(Probe probe) {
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

  @Override
  public void text(Page page) {
    if (result.disagreements() > 0) {
      page.line(
          "No: the engines disagree on "
              + result.disagreements()
              + " of "
              + result.queries()
              + " queries. This is a fault of Farsight.");
    } else {
      page.line(
          (result.stoppedBy().isPresent() ? "Unknown: so far" : "Yes:")
              + " the engines agree on all "
              + result.queries()
              + " queries.");
    }
    Verdicts.text(page, BASIS, result.stoppedBy());
    if (result.undecided() > 0) {
      page.line(
          result.undecided()
              + " more were not compared, as fewer than two engines could decide them.");
    }
    for (Crosscheck.Disagreement example : result.examples()) {
      page.blank()
          .line("To see it, give this line to farsight batch with each --engine:")
          .line(JsonWriter.line(line(example.probe())));
      example.opinions().forEach((name, opinion) -> page.line("  " + name + ": " + opinion));
    }
  }
}
