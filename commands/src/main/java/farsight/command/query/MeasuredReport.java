package farsight.command.query;

import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.json.JsonObject;
import farsight.json.Node;
import farsight.limit.Statistics;
import farsight.text.Page;
import farsight.text.Prose;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** A report, with what each method spent on it. */
public record MeasuredReport(Report answer, List<Statistics.Entry> entries) implements Report {
  @Override
  public Outcome outcome() {
    return answer.outcome();
  }

  @Override
  public JsonObject json() {
    return answer.json().with("statistics", entries.stream().map(MeasuredReport::json).toList());
  }

  private static JsonObject json(Statistics.Entry entry) {
    JsonObject json = JsonObject.of("method", entry.method()).with("seconds", seconds(entry));
    return usedSolver(entry)
        ? json.with("variables", entry.variables())
            .with("clauses", entry.clauses())
            .with("conflicts", entry.conflicts())
        : json;
  }

  @Override
  public void text(Page page) {
    answer.text(page);
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("method", "seconds", "variables", "clauses", "conflicts")));
    for (Statistics.Entry entry : entries) {
      Stream<String> counts =
          LongStream.of(entry.variables(), entry.clauses(), entry.conflicts())
              .mapToObj(it -> usedSolver(entry) ? Long.toString(it) : "");
      rows.add(
          Stream.concat(Stream.of(entry.method(), seconds(entry).toPlainString()), counts)
              .toList());
    }
    page.blank().table(rows);
  }

  private static boolean usedSolver(Statistics.Entry entry) {
    return entry.variables() + entry.clauses() + entry.conflicts() > 0;
  }

  private static BigDecimal seconds(Statistics.Entry entry) {
    return BigDecimal.valueOf(entry.nanos(), 9).setScale(3, RoundingMode.HALF_UP);
  }

  @Override
  public List<String> verdict() {
    return answer.verdict();
  }

  @Override
  public Optional<Prose> wordedVerdict() {
    return answer.wordedVerdict();
  }

  @Override
  public List<Panel> panels(boolean full) {
    return answer.panels(full);
  }

  /** Reads one of the "statistics" of a saved answer. */
  public static Statistics.Entry entry(Node saved) {
    String what = "an entry of the statistics";
    ToLongFunction<String> count =
        key ->
            saved.object(what).containsKey(key)
                ? saved.get(what, key).whole(key, 0, Long.MAX_VALUE)
                : 0;
    return new Statistics.Entry(
        saved.get(what, "method").text("a method"),
        Math.round(saved.get(what, "seconds").number("seconds").doubleValue() * 1e9),
        count.applyAsLong("variables"),
        count.applyAsLong("clauses"),
        count.applyAsLong("conflicts"));
  }
}
