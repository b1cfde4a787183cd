package farsight.command.query;

import farsight.exhibit.Exhibit;
import farsight.json.JsonObject;
import farsight.json.JsonWriter;
import farsight.output.Format;
import farsight.text.Page;
import java.util.function.Supplier;

/** A report, with the query that would ask for it again. */
public record Reply(Supplier<JsonObject> query, Report report) {
  public static final int FORMAT_VERSION = 1;

  /** The whole JSON answer. A problem stands alone, so that it is a problem file. */
  public JsonObject json() {
    return report.standsAlone()
        ? report.json()
        : JsonObject.of("formatVersion", FORMAT_VERSION)
            .withAll(report.json())
            .with("query", query.get());
  }

  /** With {@code full}, nothing is abridged. */
  public String render(Format format, boolean full) {
    return switch (format) {
      case JSON -> JsonWriter.indented(json());
      case TEXT, DIMACS -> {
        Page page = new Page(full);
        report.text(page);
        yield page.toString();
      }
      case LATEX, HTML, DOT, DOT_FIGURE, TIKZ, CSV ->
          format.write(
              new Exhibit(
                  report.outcome(),
                  report.verdict().stream().map(Page::printable).toList(),
                  report.wordedVerdict(),
                  report.panels(full),
                  full));
    };
  }
}
