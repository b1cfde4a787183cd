package farsight.command.crosscheck;

import farsight.command.query.BatchLines;
import farsight.command.query.Report;
import farsight.command.query.Verdicts;
import farsight.crosscheck.Crosscheck;
import farsight.crosscheck.Probe;
import farsight.crosscheck.Verdict;
import farsight.exhibit.Outcome;
import farsight.input.MatchingJson;
import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.json.JsonWriter;
import farsight.problem.Problem;
import farsight.text.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;

/** Whether the engines agree. */
public record CrosscheckReport(Crosscheck.Result result) implements Report {
  private static final String BASIS =
      "the engines, the shortcuts of auto and declarative models of the mechanisms, compared";

  @Override
  public Outcome outcome() {
    return result.counts().disagreements() > 0 ? Outcome.FAULT : Outcome.of(result.stoppedBy());
  }

  @Override
  public JsonObject json() {
    JsonObject json =
        JsonObject.of(
                "answer",
                result.counts().disagreements() > 0
                    ? "no"
                    : result.stoppedBy().isPresent() ? "unknown" : "yes")
            .withAll(Verdicts.basis(BASIS, result.stoppedBy()))
            .withAll(json(result.counts()))
            .with(
                "examples",
                result.examples().stream()
                    .map(
                        it ->
                            JsonObject.of("opinions", words(it.opinions()))
                                .with("query", line(it.probe())))
                    .toList());
    List<JsonObject> rows =
        result.rows().entrySet().stream()
            .map(it -> JsonObject.of("students", it.getKey()).withAll(json(it.getValue())))
            .toList();
    return rows.isEmpty() ? json : json.with("rows", rows);
  }

  private static JsonObject json(Crosscheck.Counts counts) {
    return JsonObject.of("queries", counts.queries())
        .with("undecided", counts.undecided())
        .with("disagreements", counts.disagreements());
  }

  private static JsonObject words(Map<String, Verdict> opinions) {
    JsonObject json = new JsonObject();
    opinions.forEach((name, verdict) -> json.put(name, verdict.toString()));
    return json;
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
    if (result.counts().disagreements() > 0) {
      page.line(
          "No: the engines disagree on "
              + result.counts().disagreements()
              + " of "
              + result.counts().queries()
              + " queries. This is a fault of Farsight.");
    } else {
      page.line(
          (result.stoppedBy().isPresent() ? "Unknown: so far" : "Yes:")
              + " the engines agree on all "
              + result.counts().queries()
              + " queries.");
    }
    Verdicts.text(page, BASIS, result.stoppedBy());
    if (result.counts().undecided() > 0) {
      page.line(
          result.counts().undecided()
              + " more were not compared, as fewer than two engines could decide them.");
    }
    if (!result.rows().isEmpty()) {
      List<List<String>> rows =
          new ArrayList<>(
              List.of(List.of("students", "compared", "not compared", "disagreements")));
      result
          .rows()
          .forEach(
              (size, it) ->
                  rows.add(
                      LongStream.of(size, it.queries(), it.undecided(), it.disagreements())
                          .mapToObj(Long::toString)
                          .toList()));
      page.blank().table(rows);
    }
    for (Crosscheck.Disagreement example : result.examples()) {
      page.blank()
          .line("To see it, give this line to farsight batch with each --engine:")
          .line(JsonWriter.line(line(example.probe())));
      example.opinions().forEach((name, opinion) -> page.line("  " + name + ": " + opinion));
    }
  }
}
