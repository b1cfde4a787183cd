package farsight.output;

import farsight.exhibit.Exhibits;
import farsight.html.Html;
import farsight.json.JsonWriter;
import farsight.latex.Latex;
import farsight.report.Reply;
import farsight.text.Page;
import java.util.Locale;

/** The values of {@code --format}. */
public enum Format {
  TEXT,
  JSON,
  LATEX,
  HTML,
  DOT,
  CSV,
  DIMACS;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether this format can show φ as a graph. */
  public boolean draws() {
    return this == HTML || this == DOT;
  }

  /** With {@code full}, nothing is abridged. */
  public String write(Reply reply, boolean full) {
    return switch (this) {
      case JSON -> JsonWriter.indented(reply.json());
      case LATEX -> Latex.write(Exhibits.of(reply.report(), full));
      case HTML -> Html.write(Exhibits.of(reply.report(), full));
      case DOT -> Dot.write(Exhibits.of(reply.report(), full));
      case CSV -> Csv.write(Exhibits.of(reply.report(), full));
      case TEXT, DIMACS -> {
        Page page = new Page(full);
        reply.report().text(page);
        yield page.toString();
      }
    };
  }
}
