package farsight.benchmark;

import farsight.command.query.Environment;
import farsight.command.table.Commands;
import farsight.exhibit.Outcome;
import farsight.json.Node;
import farsight.limit.Setup;
import farsight.limit.Statistics;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * What each method and each tuning value of {@code auto} contributes. A question that is decided in
 * the time allowed is asked again without each method that ran, and with each value that was read
 * multiplied by the factor. The change <em>loses</em> the question if it is then not decided in
 * twice the time plus a second. All runs share one process, so start-up does not hide the
 * differences.
 */
record Ablation(Bench bench, double allowedSeconds, double factor, Pattern changes) {
  private static final double SLACK_SECONDS = 1;

  /**
   * The questions that a change was tried on, and the seconds that they took before and after it.
   */
  private static final class Row {
    private final List<String> lost = new ArrayList<>();
    private int tried;
    private double before;
    private double after;
  }

  private record Run(boolean decided, double seconds) {}

  void run(List<Node> queries) {
    Map<String, Row> rows = new TreeMap<>();
    for (Node query : queries) {
      Statistics statistics = new Statistics();
      // The first run also warms the code that the question needs.
      if (ask(query, Setup.usual().recording(statistics), allowedSeconds).decided()) {

        variants(statistics)
            .forEach(
                (name, setup) -> {
                  // Code keeps getting faster as it runs, so each change has a baseline of its own.
                  double seconds = ask(query, Setup.usual(), allowedSeconds).seconds();
                  Run run = ask(query, setup, 2 * seconds + SLACK_SECONDS);
                  Row row = rows.computeIfAbsent(name, it -> new Row());
                  row.tried++;
                  row.before += seconds;
                  row.after += run.seconds();
                  if (!run.decided()) {
                    row.lost.add(Questions.id(query));
                  }
                });
      }
    }
    bench.header(List.of("Change", "Tried on", "Lost", "Time, as a multiple", "Such as"));
    rows.forEach(
        (name, row) ->
            bench.row(
                List.of(
                    name,
                    row.tried,
                    row.lost.size(),
                    String.format(Locale.ROOT, "%.2f", row.after / row.before),
                    String.join(", ", row.lost.stream().limit(4).toList()))));
  }

  private Map<String, Setup> variants(Statistics statistics) {
    Map<String, Setup> variants = new LinkedHashMap<>();
    statistics
        .entries()
        .forEach(
            it ->
                variants.put("without " + it.method(), Setup.usual().without(Set.of(it.method()))));
    statistics
        .consulted()
        .forEach(
            it ->
                variants.put(
                    it + " × " + factor,
                    Setup.usual().with(it, (int) Math.ceil(it.usual() * factor))));
    variants.keySet().removeIf(changes.asPredicate().negate());
    return variants;
  }

  private static Run ask(Node query, Setup setup, double allowed) {
    Environment environment =
        new Environment(
            Path.of(""),
            Map.of("timeout", Node.of(BigDecimal.valueOf(allowed), "--timeout")),
            warning -> {},
            line -> {},
            Optional.empty(),
            setup);
    long started = System.nanoTime();
    Outcome outcome = Commands.ask(query, environment).outcome();
    return new Run(
        outcome == Outcome.YES || outcome == Outcome.NO, (System.nanoTime() - started) / 1e9);
  }
}
