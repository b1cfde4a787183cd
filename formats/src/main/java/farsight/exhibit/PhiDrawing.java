package farsight.exhibit;

import farsight.direct.MatchingSpace;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.stableset.PhiGraph;
import farsight.text.Words;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * φ laid out on a grid, with a band of rows for each number of students placed. φ is too dense for
 * a layout that follows its arrows.
 *
 * @param vertices in the order of the matchings' numbers
 * @param legend how to read the vertices
 */
public record PhiDrawing(
    List<Vertex> vertices, List<List<Integer>> stableSets, List<String> legend) {
  public static final int COLUMNS = 12;

  /** The space between two bands, in rows. */
  private static final double GAP = 0.7;

  /**
   * A matching, and where it is drawn.
   *
   * @param code the students' schools in turn
   * @param tags the mechanisms that give it and the stable sets that hold it
   */
  public record Vertex(
      Matching matching,
      String code,
      String pairs,
      String tags,
      boolean marked,
      List<Integer> ends,
      double column,
      double row) {}

  public static PhiDrawing of(PhiGraph graph, Words words) {
    MatchingSpace space = graph.phi().space();

    Map<Long, List<Integer>> bands =
        IntStream.range(0, space.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    a -> -Words.placed(space.matching(a)), TreeMap::new, Collectors.toList()));
    Vertex[] vertices = new Vertex[space.size()];
    double top = 0;
    for (List<Integer> band : bands.values()) {
      for (int k = 0; k < band.size(); k++) {
        int row = k / COLUMNS;
        int width = Math.min(COLUMNS, band.size() - row * COLUMNS);
        vertices[band.get(k)] =
            vertex(graph, words, band.get(k), k % COLUMNS + (COLUMNS - width) / 2.0, top + row);
      }
      top += Math.ceil((double) band.size() / COLUMNS) + GAP;
    }
    return new PhiDrawing(List.of(vertices), graph.stableSets(), legend(graph, words));
  }

  private static Vertex vertex(PhiGraph graph, Words words, int number, double column, double row) {
    Matching matching = graph.phi().space().matching(number);
    List<String> sets =
        IntStream.range(0, graph.stableSets().size())
            .filter(k -> graph.stableSets().get(k).contains(number))
            .mapToObj(k -> "V" + (k + 1))
            .toList();
    String mechanism = words.mechanism(matching).orElse("");
    return new Vertex(
        matching,
        words.problem().schoolCount() < 10 ? Digits.of(matching) : matching.toString(),
        words.matching(matching),
        (String.join(" ", sets.size() > 2 ? List.of(sets.get(0), "…") : sets) + " " + mechanism)
            .strip(),
        !sets.isEmpty(),
        graph.phi().ends(number).stream().boxed().toList(),
        column,
        row);
  }

  private static List<String> legend(PhiGraph graph, Words words) {
    Problem problem = words.problem();
    int sets = graph.stableSets().size();
    return List.of(
        "An arrow is a farsighted improving path. A matching is written as the schools of %s in turn: %s, and - for none."
            .formatted(
                Words.list(
                    words.students(IntStream.range(0, problem.studentCount()).boxed().toList()),
                    problem.studentCount()),
                IntStream.range(0, problem.schoolCount())
                    .mapToObj(s -> (s + 1) + " for " + words.place(s))
                    .collect(Collectors.joining(", "))),
        "The problem has %s%s.%s"
            .formatted(
                graph.allSets() ? "" : "more than ",
                Words.count(sets, "farsighted stable set"),
                sets == 0
                    ? ""
                    : " The members of V1" + (sets == 1 ? "" : " to V" + sets) + " are in gold."));
  }

  public int longestCode() {
    return vertices.stream().mapToInt(it -> it.code().length()).max().orElse(0);
  }
}
