package farsight.latex;

import farsight.exhibit.Panel;
import farsight.problem.Problem;
import farsight.property.MechanismResult;
import farsight.text.MatchText;
import farsight.text.Page;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A table with a row for each mechanism, and the outcomes themselves if they are short. */
final class ComparisonLatex {
  private static final int CELL = 16;

  private ComparisonLatex() {}

  static String write(Panel.Comparison panel, Page page) {
    Problem problem = panel.words().problem();
    String table = table(MatchText.summary(panel.results()));
    if (page.room(problem.studentCount(), MatchText.STUDENTS) < problem.studentCount()) {
      return table;
    }
    Symbols symbols = new Symbols(problem);
    return table + Latex.paragraphs(panel.results().stream().map(it -> outcome(symbols, it)));
  }

  /** The text's rows are the columns here, so that any number of matchings fits across a page. */
  private static String table(List<List<String>> columns) {
    List<String> rows =
        IntStream.range(0, columns.get(0).size())
            .mapToObj(
                k ->
                    columns.stream()
                        .map(it -> cell(it.get(k)))
                        .collect(Collectors.joining(" & ", "", " \\\\\n")))
            .toList();
    return "\\begin{center}\n\\begin{tabular}{l%s}\n\\hline\n%s\\hline\n%s\\hline\n\\end{tabular}\n\\end{center}\n"
        .formatted(
            "r".repeat(columns.size() - 1),
            rows.get(0),
            String.join("", rows.subList(1, rows.size())));
  }

  /** The user names her own matchings, and a long name must not push the table off the page. */
  private static String cell(String text) {
    return Tex.width(text) <= CELL
        ? Tex.escape(text)
        : "\\parbox[t]{7em}{\\raggedright "
            + String.join("\\allowbreak ", Tex.pieces(text, 12))
            + "}";
  }

  private static String outcome(Symbols symbols, MechanismResult result) {
    return "$%s = %s$ (%s: %s, %s)"
        .formatted(
            Notation.mu(result.name()),
            symbols.matching(result.matching()),
            Tex.escape(result.name()),
            result.blockingPairs().isEmpty() ? "stable" : "not stable",
            result.improvingTrade().isEmpty() ? "efficient" : "not efficient");
  }
}
