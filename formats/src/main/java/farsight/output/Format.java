package farsight.output;

import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Panel;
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

  /** JSON is the answer itself, and so is not made from its exhibit. */
  public String write(Exhibit exhibit) {
    return switch (this) {
      case TEXT -> PlainText.write(exhibit);
      case DIMACS ->
          PlainText.write(Exhibit.of(Heading.none()).with(exhibit.panels(Panel.Formula.class)));
      case LATEX -> Latex.write(exhibit.withoutRepeats());
      case LATEX_PAPER -> Latex.forPaper(exhibit.withoutRepeats());
      case HTML -> Html.write(exhibit.withoutRepeats().drawn());
      case DOT -> Dot.write(exhibit.withoutRepeats().drawn(), true);
      case DOT_FIGURE -> Dot.write(exhibit.withoutRepeats().drawn(), false);
      case TIKZ -> Tikz.write(exhibit.withoutRepeats().drawn());
      case CSV -> Csv.write(exhibit);
      case JSON -> throw new IllegalStateException("JSON shows no exhibit");
    };
  }
}
