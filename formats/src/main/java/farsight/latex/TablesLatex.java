package farsight.latex;

import farsight.exhibit.Panel;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.text.Page;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A path or a list of matchings as a table, with a row for each matching and a column for each
 * student.
 */
final class TablesLatex {
  /** A table cannot break across pages, so it has at most so many rows. */
  private static final int ROWS = 36;

  /** The characters that fit across a page. */
  private static final int WIDTH = 72;

  /** A row that is yet to be set: what stands before its matching, and after it. */
  private record Row(String name, Matching matching, String note) {}

  private TablesLatex() {}

  /** Empty for other panels, and where the table would not fit on a page. */
  static Optional<String> write(Panel panel, Page page) {
    if (panel instanceof Panel.Steps it) {
      return path(it, new Notation(it.words(), page));
    } else if (panel instanceof Panel.Reach it) {
      return list(it.ends());
    }
    // An argument refers to matchings that have roles by their symbols, which a table would not
    // define.
    return panel instanceof Panel.Matchings it && it.areNumbered()
        ? list(it.forReading())
        : Optional.empty();
  }

  private static Optional<String> path(Panel.Steps steps, Notation notation) {
    if (!steps.words().isSmall()) {
      return Optional.empty();
    }
    List<Matching> matchings = steps.path().matchings();
    List<Row> rows =
        IntStream.range(0, matchings.size())
            .mapToObj(
                k ->
                    new Row(
                        name(steps.words(), "\\mu_{" + k + "}", matchings.get(k)),
                        matchings.get(k),
                        k == steps.path().length() ? "" : notation.coalition(steps, k)))
            .toList();
    int members =
        steps.path().moves().stream()
            .mapToInt(it -> it.students().size() + it.schools().size())
            .max()
            .orElse(0);
    return table(
        steps.words().problem(),
        rows,
        "coalition that moves next",
        Math.max(24, 8 + members * (new Symbols(steps.words().problem()).widest() + 1)));
  }

  private static Optional<String> list(Panel.Matchings panel) {
    List<Row> rows =
        panel.entries().stream()
            .limit(ROWS + 1L)
            .map(
                it ->
                    new Row(
                        name(panel.words(), Notation.mu(it.name()), it.matching()),
                        it.matching(),
                        it.set().isEmpty() ? "" : "$V_{" + it.set() + "}$"))
            .toList();
    return table(panel.words().problem(), rows, panel.inSets() ? "set" : "", 4);
  }

  private static String name(Words words, String symbol, Matching matching) {
    return "$"
        + symbol
        + words.mechanism(matching).map(it -> " = " + Notation.mu(it)).orElse("")
        + "$";
  }

  private static Optional<String> table(
      Problem problem, List<Row> rows, String noteHeading, int noteWidth) {
    int students = problem.studentCount();
    Symbols symbols = new Symbols(problem);
    if (rows.isEmpty()
        || rows.size() > ROWS
        || 12 + students * (symbols.widest() + 2L) + noteWidth > WIDTH) {
      return Optional.empty();
    }
    StringBuilder out =
        new StringBuilder(
            "\\begin{center}\\setlength{\\tabcolsep}{4pt}\\renewcommand{\\arraystretch}{1.2}\n\\begin{tabular}{l"
                + "c".repeat(students)
                + "l}\n\\hline\n");
    out.append(line("", students, i -> "$" + symbols.student(i) + "$", noteHeading))
        .append("\\hline\n");
    for (Row row : rows) {
      out.append(
          line(
              row.name(),
              students,
              i ->
                  row.matching().place(i) == Matching.UNASSIGNED
                      ? "--"
                      : "$" + symbols.school(row.matching().place(i)) + "$",
              row.note()));
    }
    return Optional.of(out.append("\\hline\n\\end{tabular}\n\\end{center}\n").toString());
  }

  private static String line(String first, int students, IntFunction<String> cell, String last) {
    return IntStream.range(0, students)
        .mapToObj(i -> cell.apply(i) + " & ")
        .collect(Collectors.joining("", first + " & ", last + " \\\\\n"));
  }
}
