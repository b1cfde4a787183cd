package farsight.benchmark;

import farsight.input.TextFiles;
import farsight.json.JsonReader;
import farsight.json.JsonWriter;
import farsight.json.Node;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How many questions of each kind are decided in the time allowed, each by a process of its own.
 *
 * @param verifies whether to count, too, the answers that then verify as independent
 */
record Frontier(Bench bench, double allowedSeconds, boolean verifies) {
  /** Checking an answer by another method may take longer than finding it. */
  private static final int VERIFY_FACTOR = 3;

  void run(List<Node> queries) {
    bench.header(
        List.of(
            "Kind", "Decided", "Slowest answer", "Independent", "Undecided", "Not independent"));
    queries.stream()
        .collect(Collectors.groupingBy(Questions::kind, LinkedHashMap::new, Collectors.toList()))
        .forEach(this::row);
  }

  private void row(String kind, List<Node> queries) {
    List<String> undecided = new ArrayList<>();
    List<String> dependent = new ArrayList<>();
    double slowest = 0;
    for (Node query : queries) {
      String number = Questions.id(query).replaceFirst(Pattern.quote(kind) + "-?", "");
      Timing timing = new OwnEngine(bench, "auto").answer(query, allowedSeconds).orElseThrow();
      if (timing.answer().isEmpty()) {
        undecided.add(number);
        continue;
      } else if (timing.missed()) {
        throw new IllegalStateException("a wrong answer to " + Questions.id(query));
      }
      slowest = Math.max(slowest, timing.seconds());
      if (verifies && !isIndependent(query)) {
        dependent.add(number);
      }
    }
    int decided = queries.size() - undecided.size();
    bench.row(
        List.of(
            kind,
            decided + " of " + queries.size(),
            String.format(Locale.ROOT, "%.1f s", slowest),
            verifies ? (decided - dependent.size()) + " of " + decided : "",
            String.join(", ", undecided),
            String.join(", ", dependent)));
  }

  /** Verifies the answer that the last process printed. */
  private boolean isIndependent(Node query) {
    String answer =
        bench.file(
            "answer.json",
            TextFiles.read(bench.scratch().resolve("output"), StandardCharsets.UTF_8));
    double allowed = VERIFY_FACTOR * allowedSeconds;
    Map<String, Node> check =
        bench
            .farsight(2 * allowed, "verify", answer, "--format", "json", "--timeout", "" + allowed)
            .output()
            .map(it -> JsonReader.read(it, "verify").object("its answer"))
            .orElse(Map.of());
    if (JsonWriter.line(check.get("answer")).equals("\"no\"")) {
      throw new IllegalStateException("the answer to " + Questions.id(query) + " fails verify");
    }
    return !check.containsKey("stoppedBy")
        && JsonWriter.line(check.get("independent")).equals("true");
  }
}
