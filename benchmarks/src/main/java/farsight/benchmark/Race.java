package farsight.benchmark;

import farsight.json.JsonWriter;
import farsight.json.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The contenders' results on one query, by name. */
record Race(Map<String, Timing> results) {
  /** Throws if an answer misses the query's expectation, or differs from another's. */
  static Race run(Node query, List<Contender> contenders, double allowedSeconds) {
    Map<String, Timing> results = new LinkedHashMap<>();
    contenders.forEach(
        it -> it.answer(query, allowedSeconds).ifPresent(result -> results.put(it.name(), result)));
    Race race = new Race(results);
    if (race.answers().size() > 1 || results.values().stream().anyMatch(Timing::missed)) {
      throw new IllegalStateException(
          "a wrong answer among "
              + race.answers()
              + " to "
              + JsonWriter.line(query.object("the query").get("id")));
    }
    return race;
  }

  private List<String> answers() {
    return results.values().stream().flatMap(it -> it.answer().stream()).distinct().toList();
  }

  String answer() {
    return answers().isEmpty() ? "unknown" : answers().get(0);
  }

  boolean decidedBy(String name) {
    return results.containsKey(name) && results.get(name).answer().isPresent();
  }

  /** A cell for each contender, which is blank if it did not take part. */
  Stream<String> cells(List<Contender> contenders) {
    return contenders.stream().map(it -> Objects.toString(results.get(it.name()), ""));
  }
}
