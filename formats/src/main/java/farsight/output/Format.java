package farsight.output;

import farsight.exhibit.Exhibit;
import farsight.html.Html;
import farsight.latex.Latex;
import farsight.latex.Tikz;
import farsight.problem.Ids;
import farsight.text.Page;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The values of {@code --format}. */
public enum Format {
  TEXT,
  JSON,
  LATEX,
  LATEX_PAPER,
  HTML,
  DOT,
  DOT_FIGURE,
  TIKZ,
  CSV,
  DIMACS;

  public String id() {
    return Ids.of(this);
  }

  /** The format that the extension of a file's name stands for, if it stands for one. */
  public static Optional<Format> ofFile(String name) {
    String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String id =
        Map.of("htm", "html", "tex", "latex", "gv", "dot", "cnf", "dimacs")
            .getOrDefault(extension, extension);
    return Stream.of(values()).filter(it -> name.contains(".") && it.id().equals(id)).findFirst();
  }

  /** Whether this format can show φ as a graph. */
  public boolean draws() {
    return this == HTML || this == DOT || this == DOT_FIGURE || this == TIKZ;
  }

  /** A line between the answers in one output, which is a comment where the format has them. */
  public String aside(String line) {
    String mark =
        switch (this) {
          case LATEX, LATEX_PAPER, TIKZ -> "% ";
          case DOT, DOT_FIGURE -> "// ";
          default -> "";
        };
    return mark + Page.printable(line) + "\n";
  }

  /** For the formats that show an exhibit. A report writes its own text and JSON. */
  public String write(Exhibit exhibit) {
    return switch (this) {
      case LATEX -> Latex.write(exhibit);
      case LATEX_PAPER -> Latex.forPaper(exhibit);
      case HTML -> Html.write(exhibit);
      case DOT -> Dot.write(exhibit, true);
      case DOT_FIGURE -> Dot.write(exhibit, false);
      case TIKZ -> Tikz.write(exhibit);
      case CSV -> Csv.write(exhibit);
      case TEXT, JSON, DIMACS -> throw new IllegalStateException(id() + " shows no exhibit");
    };
  }
}
