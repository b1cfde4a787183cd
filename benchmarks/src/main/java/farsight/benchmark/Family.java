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
 * @param seats the most seats of a school
 * @param fields the query, apart from its problem
 */
record Family(String name, int seats, double correlation, String fields) {
  private static final String SHORTEST =
      "'command':'path','shortest':true,'maxLength':5,'to':'ttc',";
  private static final String ANY = "'command':'path','from':'da','to':'ttc',";
  private static final int LONGEST_LIST = 50;

  static final List<Family> ALL =
      List.of(
          new Family("uniform", 10, 0, SHORTEST + "'from':'da'"),
          new Family("correlated", 10, 0.5, SHORTEST + "'from':'ia'"),
          new Family("unit-capacities", 1, 0, SHORTEST + "'from':'ia'"),
          new Family("no", 10, 0.5, "'command':'path','maxLength':5,'from':'da','to':'ia'"),
          new Family("no-of-any-length", 10, 0.5, "'command':'path','from':'da','to':'ia'"),
          new Family("literal", 10, 0, SHORTEST + "'from':'da','rules':'literal'"),
          new Family("strict", 10, 0, SHORTEST + "'from':'da','rules':'strict'"),
          new Family("horizon-3", 10, 0, SHORTEST + "'from':'da','horizon':3"),
          new Family("from-da", 10, 0.3, "'command':'path','shortest':true,'from':'da','to':'ttc'"),
          new Family("from-ia", 10, 0.3, "'command':'path','shortest':true,'from':'ia','to':'ttc'"),
          new Family("myopic", 10, 0, SHORTEST + "'from':'da'"),
          new Family("coalitions-1", 10, 0, ANY + "'maxCoalition':1"),
          new Family("coalitions-2", 10, 0, ANY + "'maxCoalition':2"),
          new Family("stable-sets", 10, 0, "'command':'stable-sets','containing':['da']"),
          new Family("reach-10", 10, 0, "'command':'reach','from':'da','limit':10"));

  /** The first seeded problem on which the query is not trivial. */
  Node query(int students) {
    int schools = Math.max(students / seats, Math.min(students / 2, 4));
    Map<String, Node> query =
        new LinkedHashMap<>(
            JsonReader.read("{" + fields.replace('\'', '"') + "}", name).object(name));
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
