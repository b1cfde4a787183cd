package farsight.text;

import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A list of matchings: a table with a column for each student, or a line each if they are many. */
public final class MatchingsText {
  private static final int ROWS = 200;
  private static final int PAIRS = 60;

  private MatchingsText() {}

  /** Each matching has a heading, which may be empty. */
  public static void write(
      Page page, Words words, List<Matching> matchings, IntFunction<String> heading) {
    List<Integer> students = IntStream.range(0, words.problem().studentCount()).boxed().toList();
    List<List<String>> rows = new ArrayList<>();
    if (words.isSmall() && !matchings.isEmpty()) {
      rows.add(Stream.concat(Stream.of(""), words.students(students).stream()).toList());
    }
    int shown = page.room(matchings.size(), ROWS);
    for (Matching matching : matchings.subList(0, shown)) {
      List<String> row =
          new ArrayList<>(List.of(heading.apply(rows.size() - (words.isSmall() ? 1 : 0))));
      if (words.isSmall()) {
        students.forEach(i -> row.add(words.cell(matching.place(i))));
      } else {
        row.add(pairs(page, words, matching));
      }
      String label = words.label(matching);
      row.add(label.isEmpty() ? "" : "(" + label + ")");
      rows.add(row);
    }
    page.table(rows);
    if (shown < matchings.size()) {
      page.line("... and " + (matchings.size() - shown) + " more");
    }
  }

  public static void numbered(Page page, Words words, List<Matching> matchings) {
    write(page, words, matchings, k -> (k + 1) + ".");
  }

  private static String pairs(Page page, Words words, Matching matching) {
    int students = words.problem().studentCount();
    int shown = page.room(students, PAIRS);
    return IntStream.range(0, shown)
        .mapToObj(i -> words.student(i) + ":" + words.cell(matching.place(i)))
        .collect(Collectors.joining(",", "", shown < students ? ",..." : ""));
  }
}
