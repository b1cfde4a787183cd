package farsight.command.query;

import farsight.exhibit.Exhibit;
import farsight.exhibit.Panel;
import farsight.json.JsonObject;
import farsight.json.JsonWriter;
import farsight.output.Format;
import farsight.text.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A report, with the query that would ask for it again.
 *
 * @param remarks on the query, for a person who reads the answer
 */
public record Reply(Supplier<JsonObject> query, Supplier<List<String>> remarks, Report report) {
  public static final int FORMAT_VERSION = 1;

  /** For a report that stands alone. */
  public static Reply of(Report report) {
    return new Reply(JsonObject::new, List::of, report);
  }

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
    if (report instanceof ShownReport shown && format != Format.JSON) {
      return shown.render(format, full);
    }
    return switch (format) {
      case JSON -> JsonWriter.indented(json());
      case TEXT, DIMACS -> {
        Page page = new Page(full);
        report.text(page);
        if (format == Format.TEXT) {
          page.reason(remarks.get());
        }
        yield page.toString();
      }
      case LATEX, LATEX_PAPER, HTML, DOT, DOT_FIGURE, TIKZ, CSV ->
          format.write(
              new Exhibit(
                  report.outcome(),
                  verdict(format),
                  report.wordedVerdict(),
                  panels(format, full),
                  full));
    };
  }

  /** One report may serve several formats, of which only those that draw φ say why they do not. */
  private List<Panel> panels(Format format, boolean full) {
    List<Panel> panels = new ArrayList<>();
    for (Panel panel : report.panels(full)) {
      if (!(panel instanceof Panel.NoGraph it)) {
        panels.add(panel);
      } else if (format.draws()) {
        panels.add(new Panel.Remarks(List.of(it.reason())));
      }
    }
    List<String> lines =
        format == Format.CSV || format == Format.LATEX_PAPER ? List.of() : remarks.get();
    if (!lines.isEmpty()) {
      panels.add(new Panel.Remarks(lines));
    }
    return panels;
  }

  /** For a paper, the remarks go with the verdict, which is a comment there. */
  private List<String> verdict(Format format) {
    return Stream.concat(
            report.verdict().stream(),
            format == Format.LATEX_PAPER ? remarks.get().stream() : Stream.empty())
        .map(Page::printable)
        .toList();
  }
}
