package farsight.html;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.exhibit.Panel;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.text.MatchingsText;
import farsight.text.Page;
import farsight.text.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Matchings as a table: a row for each if the students are few, and else how they differ. */
final class MatchingsHtml {
  private MatchingsHtml() {}

  static void write(Markup page, Panel.Matchings panel) {
    Words words = panel.words();
    List<Panel.Entry> entries = panel.entries();
    if (entries.isEmpty()) {
      return;
    }
    List<String> names = entries.stream().map(entry -> name(words, entry)).toList();
    page.add("<section>\n");
    if (words.isSmall()) {
      int students = words.problem().studentCount();
      int shown = page.room(entries.size(), students + 1);
      page.add("<div class=\"scroll\"><table>\n")
          .head(
              Stream.concat(
                  Stream.of("Matching"), IntStream.range(0, students).mapToObj(words::student)));
      for (int k = 0; k < shown; k++) {
        page.row(
            names.get(k), Arrays.stream(entries.get(k).matching().places()).mapToObj(words::cell));
      }
      page.add("</table></div>\n");
    } else {
      List<Matching> matchings = entries.stream().map(Panel.Entry::matching).toList();
      differences(page, words, entries, matchings);
      page.add("<details><summary>Student by student</summary>\n");
      byStudent(page, words, names, matchings);
      page.add("</details>\n");
    }
    page.add("</section>\n");
  }

  private static void differences(
      Markup page, Words words, List<Panel.Entry> entries, List<Matching> matchings) {
    Page text = new Page(page.full());
    int shown = page.room(entries.size(), MatchingsText.ROWS);
    page.add("<dl>\n");
    for (int k = 0; k < shown; k++) {
      page.add(
          "<dt>{}</dt><dd>{}</dd>\n",
          role(entries.get(k)),
          MatchingsText.description(text, words, matchings, k));
    }
    page.add("</dl>\n");
  }

  private static String role(Panel.Entry entry) {
    return entry.set().isEmpty() ? entry.name() : "in set " + entry.set();
  }

  private static String name(Words words, Panel.Entry entry) {
    String label = words.label(entry.matching());
    return role(entry) + (label.isEmpty() ? "" : " (" + label + ")");
  }

  /** A row for each student, with the rank that she gives each of her schools. */
  static void byStudent(Markup page, Words words, List<String> names, List<Matching> matchings) {
    Problem problem = words.problem();
    int shown = page.room(problem.studentCount(), matchings.size() + 1);
    page.add(
            """
            <div class="filtered">
            <p class="controls"><input type="search" placeholder="Find a student" aria-label="Find a student">
            <label><input type="checkbox"> Only where they differ</label> <output></output></p>
            <div class="scroll"><table>
            """)
        .head(Stream.concat(Stream.of("Student"), names.stream()));
    for (int i = 0; i < shown; i++) {
      int student = i;
      int[] ranks =
          matchings.stream()
              .mapToInt(it -> problem.preferenceRank(student, it.place(student)))
              .toArray();
      int best = Arrays.stream(ranks).min().orElseThrow();
      boolean differ = Arrays.stream(ranks).anyMatch(rank -> rank != best);
      page.add(
          "<tr class=\"{}\"><th scope=\"row\">{}</th>", differ ? "differs" : "", words.student(i));
      for (int rank : ranks) {
        int place = problem.placeAt(i, rank);
        page.add(differ && rank == best ? "<td class=\"best\">{}" : "<td>{}", words.cell(place))
            .add(" <small>{}</small></td>", standing(problem, i, place));
      }
      page.add("</tr>\n");
    }
    page.add(
        "</table></div>\n<p class=\"hint\">Where a student's schools differ, her best is shaded.</p>\n</div>\n");
  }

  /** What the student thinks of a place. */
  static String standing(Problem problem, int student, int place) {
    if (place == UNASSIGNED) {
      return "";
    }
    return problem.prefers(student, place, UNASSIGNED)
        ? "choice " + (problem.preferenceRank(student, place) + 1)
        : "unacceptable";
  }
}
