package farsight.benchmark;

import farsight.bound.Closure;
import farsight.input.ProblemJson;
import farsight.json.JsonReader;
import farsight.json.Node;
import farsight.mechanism.StandardMechanism;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * One kind of query, on seeded problems of any size with as many seats as students.
 *
 * @param line a batch line of ladder.jsonl. In place of a problem it has the most "seats" of a
 *     school, and the "correlation" of the students' tastes.
 */
record Family(String name, Node line) {
  private static final int LONGEST_LIST = 50;

  static final List<Family> ALL =
      Bench.resource("ladder.jsonl")
          .lines()
          .map(it -> JsonReader.read(it, "ladder.jsonl"))
          .map(it -> new Family(Questions.id(it), it))
          .toList();

  /** The first seeded problem on which the query is not trivial. */
  Node query(int students) {
    int seats = line.get(name, "seats").whole("seats", 1);
    double correlation = line.get(name, "correlation").number("the correlation").doubleValue();
    int schools = Math.max(students / seats, Math.min(students / 2, 4));
    Map<String, Node> query = new LinkedHashMap<>(line.object(name));
    query.keySet().removeAll(List.of("seats", "correlation"));
    Problem problem =
        LongStream.iterate(0, k -> k + 1)
            .mapToObj(
                k ->
                    RandomProblems.generate(
                        students,
                        RandomProblems.evenCapacities(students, schools),
                        LONGEST_LIST,
                        correlation,
                        RandomProblems.draw(students, k)))
            .filter(this::suits)
            .findFirst()
            .orElseThrow();
    if (name.equals("myopic")) {
      query.put(
          "myopic",
          Node.of(
              IntStream.range(0, students)
                  .filter(i -> i % 2 == 0)
                  .mapToObj(problem::studentName)
                  .toList(),
              name));
    }
    query.put("id", Node.of(name + " " + students, name));
    query.put("problem", Node.of(ProblemJson.write(problem), name));
    return Node.of(query, name);
  }

  private boolean suits(Problem problem) {
    Matching da = StandardMechanism.DA.apply(problem);
    Matching ia = StandardMechanism.IA.apply(problem);
    Matching ttc = StandardMechanism.TTC.apply(problem);
    if (name.startsWith("no")) {
      return new Closure(problem, Rules.paper(), da, ia)
          .refutation()
          .filter(NoPath.Deadlock.class::isInstance)
          .isPresent();
    }
    return !da.equals(ttc) && !ia.equals(ttc);
  }
}
