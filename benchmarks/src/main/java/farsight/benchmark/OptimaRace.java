package farsight.benchmark;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.json.JsonReader;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.mechanism.StandardMechanism;
import farsight.problem.BadInputException;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The minima that Farsight finds and proves, beside clingo's on a model written for each formula.
 * Clingo runs twice: by branch and bound, which is its default, and guided by cores.
 */
record OptimaRace(Bench bench, double allowedSeconds) {
  private static final Pattern COST = Pattern.compile("(?m)^Optimization ?: (-?[0-9]+)$");

  /** Each program stops itself at the limit. This much later it is stopped from outside. */
  private static final int GRACE_SECONDS = 5;

  private record Result(OptionalLong value, boolean proved, double seconds) {
    @Override
    public String toString() {
      if (value.isEmpty()) {
        return "none found";
      }
      return proved
          ? String.format(Locale.ROOT, "**%d**, %.1f s", value.getAsLong(), seconds)
          : Long.toString(value.getAsLong());
    }
  }

  void run(List<Node> queries) {
    if (!Measured.isInstalled("clingo")) {
      throw new BadInputException("clingo is not installed. Debian has it in the package gringo.");
    }
    bench.header(List.of("Query", "Farsight", "clingo", "clingo with cores"));
    List<List<Result>> rows = new ArrayList<>();
    for (Node query : queries) {
      String program = bench.file("program.lp", program(query));
      List<Result> row = List.of(farsight(query), clingo(program, "bb"), clingo(program, "usc"));
      OptionalLong least = row.stream().flatMapToLong(it -> it.value().stream()).min();
      if (row.stream().anyMatch(it -> it.proved() && !it.value().equals(least))) {
        throw new IllegalStateException(
            "a wrong answer among " + row + " to " + Questions.id(query));
      }
      bench.row(Stream.concat(Stream.of(Questions.id(query)), row.stream()).toList());
      rows.add(row);
    }
    bench.row(
        Stream.concat(
                Stream.of("Proved"),
                IntStream.range(0, 3)
                    .mapToObj(
                        k ->
                            rows.stream().filter(it -> it.get(k).proved()).count()
                                + " of "
                                + rows.size()))
            .toList());
  }

  private Result farsight(Node query) {
    Measured run =
        bench.farsight(
            allowedSeconds + GRACE_SECONDS,
            "batch",
            bench.file("query.jsonl", JsonWriter.line(query)),
            "--timeout",
            "" + allowedSeconds);
    Map<String, Node> fields =
        run.output()
            .map(it -> JsonReader.read(it, "farsight").object("the answer"))
            .orElse(Map.of());
    if (fields.containsKey("error")) {
      throw new IllegalStateException(JsonWriter.line(fields.get("error")));
    }
    return new Result(
        Stream.ofNullable(fields.get("value"))
            .mapToLong(it -> it.whole("the value", Long.MIN_VALUE, Long.MAX_VALUE))
            .findFirst(),
        fields.containsKey("answer") && !fields.containsKey("stoppedBy"),
        run.seconds());
  }

  private Result clingo(String program, String strategy) {
    Measured run =
        Measured.run(
            List.of(
                "clingo",
                "--quiet=2,1",
                "--opt-strategy=" + strategy,
                "--time-limit=" + (long) Math.ceil(allowedSeconds),
                program),
            allowedSeconds + GRACE_SECONDS,
            bench.scratch());
    String output = run.output().orElse("");
    return new Result(
        COST.matcher(output).results().mapToLong(it -> Long.parseLong(it.group(1))).min(),
        output.lines().anyMatch(it -> it.matches("OPTIMUM FOUND|UNSATISFIABLE")),
        run.seconds());
  }

  private static String program(Node query) {
    String formula = query.get("the query", "formula").text("the formula");
    String[] parts = Bench.resource("optima.lp").split("\\R\\R");
    String part =
        Stream.of(parts)
            .filter(it -> it.lines().findFirst().orElse("").equals("% " + formula))
            .findFirst()
            .orElseThrow(() -> new BadInputException("there is no model for clingo of " + formula));
    Problem problem = Instance.read(new Fields(query, Environment.plain())).problem();
    return String.join("\n", parts[0], part, facts(problem));
  }

  private static String facts(Problem problem) {
    IntFunction<String> name = place -> place == UNASSIGNED ? "none" : "" + place;
    Matching da = StandardMechanism.DA.apply(problem);
    StringBuilder facts = new StringBuilder();
    for (int s = 0; s < problem.schoolCount(); s++) {
      facts.append("school(%s,%s).\n".formatted(s, problem.capacity(s)));
    }
    for (int i = 0; i < problem.studentCount(); i++) {
      facts.append("student(%s). da(%s,%s).\n".formatted(i, i, name.apply(da.place(i))));
      for (int s = UNASSIGNED; s < problem.schoolCount(); s++) {
        facts.append(
            "rank(%s,%s,%s).\n".formatted(i, name.apply(s), problem.preferenceRank(i, s) + 1));
        if (s != UNASSIGNED) {
          facts.append("priority(%s,%s,%s).\n".formatted(s, i, problem.priorityRank(s, i) + 1));
        }
      }
    }
    return facts.toString();
  }
}
