package farsight.latex;

import farsight.exhibit.Panel;
import java.util.List;
import java.util.stream.Collectors;

/** A table of plain cells, such as that of a sampled census. */
final class CellsLatex {
  private CellsLatex() {}

  /** The small type lets seven columns fit the narrowest standard page. */
  static String write(Panel.Table table) {
    List<List<String>> rows = table.rows();
    return "\\begin{center}\\footnotesize\\setlength{\\tabcolsep}{4pt}\n\\begin{tabular}{"
        + "r".repeat(rows.get(0).size())
        + "}\n\\hline\n"
        + row(rows.get(0))
        + "\\hline\n"
        + rows.stream().skip(1).map(CellsLatex::row).collect(Collectors.joining())
        + "\\hline\n\\end{tabular}\n\\end{center}\n";
  }

  private static String row(List<String> cells) {
    return cells.stream().map(Tex::escape).collect(Collectors.joining(" & ", "", " \\\\\n"));
  }
}
