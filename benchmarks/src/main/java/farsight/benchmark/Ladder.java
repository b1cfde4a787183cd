package farsight.benchmark;

import farsight.command.path.PathQuery;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.engine.Limits;
import farsight.evidence.Obligation;
import farsight.json.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Each contender climbs each family's sizes until it first fails to answer in time. */
record Ladder(Bench bench, List<Contender> contenders, double allowedSeconds) {
  /** By family and number of students. */
  Map<String, Map<Integer, Race>> climb(List<Family> families, List<Integer> sizes) {
    Map<String, Map<Integer, Race>> all = new LinkedHashMap<>();
    bench.header(
        Stream.concat(
                Stream.of("Query", "Students", "Answer", "Clauses"),
                contenders.stream().map(Contender::name))
            .toList());
    for (Family family : families) {
      Map<Integer, Race> races = new TreeMap<>();
      List<Contender> climbing = contenders;
      for (int k = 0; k < sizes.size() && !climbing.isEmpty(); k++) {
        Node query = family.query(sizes.get(k));
        Race race = Race.run(query, climbing, allowedSeconds);
        bench.row(
            Stream.concat(
                    Stream.of(family.name(), sizes.get(k), race.answer(), clauses(query, race)),
                    race.cells(contenders))
                .toList());
        races.put(sizes.get(k), race);
        climbing = climbing.stream().filter(it -> race.decidedBy(it.name())).toList();
      }
      all.put(family.name(), races);
    }
    bench.header(
        Stream.concat(Stream.of("Most students answered"), contenders.stream().map(Contender::name))
            .toList());
    all.forEach(
        (name, races) ->
            bench.row(
                Stream.concat(
                        Stream.of(name), contenders.stream().map(it -> largest(races, it.name())))
                    .toList()));
    return all;
  }

  private static String largest(Map<Integer, Race> races, String name) {
    return races.entrySet().stream()
        .filter(it -> it.getValue().decidedBy(name))
        .map(it -> it.getKey().toString())
        .reduce((smaller, larger) -> larger)
        .orElse("");
  }

  /**
   * The size of the exported formula at the length of the answer, while a SAT solver is still
   * climbing.
   */
  private static String clauses(Node node, Race race) {
    if (!node.object("the query").containsKey("maxLength")
        || !(race.results().containsKey("sat") || race.results().containsKey("cadical"))) {
      return "";
    }
    PathQuery query = PathQuery.read(new Fields(node, Environment.plain()));
    int length =
        race.answer().startsWith("yes ")
            ? Integer.parseInt(race.answer().substring(4))
            : query.longest();
    List<Obligation> formula = new ArrayList<>();
    Limits.run(
        () ->
            formula.add(
                Obligation.bounded(
                    query.instance().analyzer().context(), query.from(), query.to(), length)));
    return formula.isEmpty() ? "too many" : Integer.toString(formula.get(0).cnf().clauses().size());
  }
}
