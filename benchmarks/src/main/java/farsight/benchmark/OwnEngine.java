package farsight.benchmark;

import farsight.json.JsonReader;
import farsight.json.JsonWriter;
import farsight.json.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One of Farsight's engines, or with the name "cadical" its sat engine on that solver. */
record OwnEngine(Bench bench, @Override String name) implements Contender {
  /** Farsight stops itself at the limit. This much later it is stopped from outside. */
  private static final int GRACE_SECONDS = 5;

  @Override
  public Optional<Timing> answer(Node query, double allowedSeconds) {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "batch",
                bench.file("query.jsonl", JsonWriter.line(query)),
                "--timeout",
                "" + allowedSeconds));
    arguments.addAll(
        name.equals("cadical")
            ? List.of("--engine", "sat", "--sat-solver", name)
            : List.of("--engine", name));
    Measured run = bench.farsight(allowedSeconds + GRACE_SECONDS, arguments.toArray(String[]::new));
    Map<String, Node> fields =
        run.output().map(text -> JsonReader.read(text, name).object("the answer")).orElse(Map.of());
    if (fields.containsKey("error")) {
      throw new IllegalStateException(name + ": " + JsonWriter.line(fields.get("error")));
    }
    if (fields.isEmpty() || fields.containsKey("stoppedBy") || run.seconds() > allowedSeconds) {
      return Optional.of(new Timing(Optional.empty(), false, run.seconds(), run.megabytes()));
    }
    String answer = fields.containsKey("answer") ? fields.get("answer").text("the answer") : "done";
    if (query.object("the query").containsKey("shortest") && fields.containsKey("length")) {
      answer += " " + JsonWriter.line(fields.get("length"));
    }
    return Optional.of(
        new Timing(
            Optional.of(answer),
            JsonWriter.line(fields.get("expected")).equals("false"),
            run.seconds(),
            run.megabytes()));
  }
}
