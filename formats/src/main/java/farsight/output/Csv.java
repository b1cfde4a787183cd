package farsight.output;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.exhibit.Exhibit;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.MechanismResult;
import farsight.spelling.Formulas;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Matchings as a table with a row for each student. CSV has no comments, so the verdict and the
 * rules fill the top of a last column, "note".
 */
final class Csv {
  private Csv() {}

  static String write(Exhibit exhibit) {
    List<List<String>> rows = new ArrayList<>();
    for (Panel.Data data : exhibit.panels(Panel.Data.class)) {
      data.rows().get().forEach(row -> rows.add(row.stream().map(Csv::cell).toList()));
    }
    // The matchings that explain a no, or that were only asked about, must not pass for results.
    if (rows.isEmpty() && exhibit.heading().outcome() != Outcome.NO) {
      exhibit.panels().forEach(panel -> rows.addAll(table(panel)));
    }
    if (rows.isEmpty()) {
      rows.add(List.of("student", "school"));
    }
    int width = rows.get(0).size();
    List<String> notes = exhibit.notes();
    // A row that held only a note would be read as one more size, so one cell has them all.
    if (!exhibit.panels(Panel.Rates.class).isEmpty()) {
      notes = List.of(String.join(" ", notes));
    }
    while (rows.size() <= notes.size()) {
      rows.add(Collections.nCopies(width, ""));
    }
    StringBuilder out = new StringBuilder();
    for (int r = 0; r < rows.size(); r++) {
      out.append(String.join(",", rows.get(r)));
      if (!notes.isEmpty()) {
        out.append(',')
            .append(r == 0 ? "note" : r <= notes.size() ? cell(notes.get(r - 1).strip()) : "");
      }
      out.append('\n');
    }
    return out.toString();
  }

  private static List<List<String>> table(Panel panel) {
    if (panel instanceof Panel.Comparison it) {
      return sideBySide(it.words().problem(), it.results());
    } else if (panel instanceof Panel.Rates it) {
      return RatesCsv.table(it.rates());
    } else if (panel instanceof Panel.Steps it) {
      List<Matching> matchings = it.path().matchings();
      return stacked(it.words(), "step", matchings, Integer::toString);
    } else if (panel instanceof Panel.Reach it) {
      return table(it.ends());
    } else if (panel instanceof Panel.Matchings it && it.areNumbered()) {
      List<Panel.Entry> entries = it.entries();
      return stacked(
          it.words(),
          it.inSets() ? "set,matching" : "matching",
          entries.stream().map(Panel.Entry::matching).toList(),
          k -> (it.inSets() ? entries.get(k).set() + "," : "") + entries.get(k).name());
    }
    return List.of();
  }

  /** One mechanism gives the two columns that are read back as a matching. */
  private static List<List<String>> sideBySide(Problem problem, List<MechanismResult> results) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        row(
            "student",
            results.stream().map(it -> results.size() == 1 ? "school" : cell(it.name()))));
    IntStream.range(0, problem.studentCount())
        .forEach(
            i ->
                rows.add(
                    row(
                        cell(problem.studentName(i)),
                        results.stream().map(it -> school(problem, it.matching(), i)))));
    return rows;
  }

  private static List<List<String>> stacked(
      Words words, String keys, List<Matching> matchings, IntFunction<String> key) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of((keys + ",student,school").split(",", -1)));
    for (int k = 0; k < matchings.size(); k++) {
      for (int i = 0; i < words.problem().studentCount(); i++) {
        rows.add(
            List.of(
                key.apply(k),
                cell(words.student(i)),
                school(words.problem(), matchings.get(k), i)));
      }
    }
    return rows;
  }

  private static List<String> row(String first, Stream<String> rest) {
    return Stream.concat(Stream.of(first), rest).toList();
  }

  private static String school(Problem problem, Matching matching, int student) {
    int place = matching.place(student);
    return place == UNASSIGNED ? "" : cell(problem.schoolName(place));
  }

  /** Quoted also for the separators that a spreadsheet may expect in place of commas. */
  private static String cell(String text) {
    String guarded = Formulas.guarded(text);
    boolean plain =
        guarded.chars().noneMatch(c -> c < ' ' || ",;|\"".indexOf(c) >= 0)
            && guarded.strip().equals(guarded);
    return plain ? guarded : '"' + guarded.replace("\"", "\"\"") + '"';
  }
}
