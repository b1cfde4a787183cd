package farsight.latex;

import farsight.exhibit.Rate;
import java.util.List;
import java.util.stream.Collectors;

/** A sampled census as a table, with a row for each size. */
final class RatesLatex {
  private RatesLatex() {}

  /** The small type lets seven columns fit the narrowest standard page. */
  static String write(List<Rate> rates) {
    return "\\begin{center}\\footnotesize\\setlength{\\tabcolsep}{4pt}\n\\begin{tabular}{"
        + "r".repeat(Rate.HEADINGS.size())
        + "}\n\\hline\n"
        + row(Rate.HEADINGS)
        + "\\hline\n"
        + rates.stream().map(rate -> row(rate.cells())).collect(Collectors.joining())
        + "\\hline\n\\end{tabular}\n\\end{center}\n";
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Tex::escape).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }
}
