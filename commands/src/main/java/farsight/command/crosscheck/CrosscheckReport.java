package farsight.command.crosscheck;

import farsight.command.query.BatchLines;
import farsight.command.query.Report;
import farsight.command.query.Verdicts;
import farsight.command.saved.Restoring;
import farsight.command.saved.Saved;
import farsight.crosscheck.Crosscheck;
import farsight.crosscheck.Probe;
import farsight.crosscheck.Verdict;
import farsight.exhibit.Outcome;
import farsight.input.MatchingJson;
import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.limit.Limit;
import farsight.problem.Problem;
import farsight.text.Page;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.LongStream;

/**
 * Whether the engines agree.
 *
 * @param rows the counts for each size, if sizes were asked for
 * @param examples for each disagreement, its "query" and the "opinions" on it
 */
public record CrosscheckReport(
    Crosscheck.Counts counts,
    Map<Integer, Crosscheck.Counts> rows,
    List<Node> examples,
    Optional<Limit> stoppedBy)
    implements Report {
  private static final String BASIS =
      "the engines, the shortcuts of auto and declarative models of the mechanisms, compared";

  public CrosscheckReport(Crosscheck.Result result) {
    this(
        result.counts(),
        result.rows(),
        result.examples().stream()
            .map(
                it ->
                    Node.of(
                        JsonObject.of("opinions", words(it.opinions()))
                            .with("query", line(it.probe())),
                        "crosscheck"))
            .toList(),
        result.stoppedBy());
  }

  /** The report of a saved answer. */
  public static CrosscheckReport restore(Saved saved) {
    Map<Integer, Crosscheck.Counts> rows = new LinkedHashMap<>();
    for (Saved row : saved.optional("rows").map(all -> all.items(it -> it)).orElse(List.of())) {
      rows.put(row.get("students").whole(1), readCounts(row));
    }
    return new CrosscheckReport(
        readCounts(saved),
        rows,
        saved.get("examples").items(Saved::value),
        Restoring.stoppedBy(saved));
  }

  private static Crosscheck.Counts readCounts(Saved saved) {
    return new Crosscheck.Counts(
        Restoring.count(saved.get("queries")),
        Restoring.count(saved.get("undecided")),
        Restoring.count(saved.get("disagreements")));
  }

  @Override
  public Outcome outcome() {
    return counts.disagreements() > 0 ? Outcome.FAULT : Outcome.of(stoppedBy);
  }

  @Override
  public JsonObject json() {
    JsonObject json =
        JsonObject.of(
                "answer",
                counts.disagreements() > 0 ? "no" : stoppedBy.isPresent() ? "unknown" : "yes")
            .withAll(Verdicts.basis(BASIS, stoppedBy))
            .withAll(json(counts))
            .with("examples", examples);
    List<JsonObject> sizes =
        rows.entrySet().stream()
            .map(it -> JsonObject.of("students", it.getKey()).withAll(json(it.getValue())))
            .toList();
    return rows.isEmpty() ? json : json.with("rows", sizes);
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
    if (counts.disagreements() > 0) {
      page.line(
          "No: the engines disagree on "
              + counts.disagreements()
              + " of "
              + counts.queries()
              + " queries. This is a fault of Farsight.");
    } else {
      page.line(
          (stoppedBy.isPresent() ? "Unknown: so far" : "Yes:")
              + " the engines agree on all "
              + counts.queries()
              + " queries.");
    }
    Verdicts.text(page, BASIS, stoppedBy);
    if (counts.undecided() > 0) {
      page.line(
          counts.undecided()
              + " more were not compared, as fewer than two engines could decide them.");
    }
    if (!rows.isEmpty()) {
      List<List<String>> table =
          new ArrayList<>(
              List.of(List.of("students", "compared", "not compared", "disagreements")));
      rows.forEach(
          (size, it) ->
              table.add(
                  LongStream.of(size, it.queries(), it.undecided(), it.disagreements())
                      .mapToObj(Long::toString)
                      .toList()));
      page.blank().table(table);
    }
    for (Node example : examples) {
      page.blank()
          .line("To see it, give this line to farsight batch with each --engine:")
          .line(JsonWriter.line(example.get("an example", "query")));
      example
          .get("an example", "opinions")
          .object("the opinions")
          .forEach((name, opinion) -> page.line("  " + name + ": " + opinion.text("an opinion")));
    }
  }
}
