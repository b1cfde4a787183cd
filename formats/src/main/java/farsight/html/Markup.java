package farsight.html;

import farsight.exhibit.Panel;
import farsight.json.JsonObject;
import farsight.json.JsonWriter;
import farsight.text.Page;
import java.util.stream.Stream;

/** HTML under construction. Only a template is markup: whatever fills it is escaped. */
final class Markup {
  /** A browser lays out this many cells in about a second. */
  private static final int CELLS = 40_000;

  private final StringBuilder out = new StringBuilder();
  private final boolean full;

  Markup(boolean full) {
    this.full = full;
  }

  boolean full() {
    return full;
  }

  /** Puts the values in the places marked {@code {}}. */
  Markup add(String template, Object... values) {
    int from = 0;
    for (Object value : values) {
      int at = template.indexOf("{}", from);
      out.append(template, from, at).append(escape(value.toString()));
      from = at + 2;
    }
    out.append(template, from, template.length());
    return this;
  }

  private static String escape(String text) {
    return Page.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Data for the page's script. With no "&lt;" in it, no name can end the element. */
  Markup data(JsonObject data) {
    return add(
        "<script type=\"application/json\">"
            + JsonWriter.line(data).replace("<", "\\u003c")
            + "</script>\n");
  }

  /** How many rows of a table to show. If that is not all of them, the page says so here. */
  int room(int rows, int columns) {
    int shown = full ? rows : Math.min(rows, Math.max(1, CELLS / columns));
    if (shown < rows) {
      add(
          "<p class=\"abridged\">This shows {} of {} rows: --full shows everything.</p>\n",
          shown,
          rows);
    }
    return shown;
  }

  Markup table(Panel.Table table) {
    add("<div class=\"scroll\"><table>\n").head(table.rows().get(0).stream());
    table.rows().stream().skip(1).forEach(it -> row(it.get(0), it.stream().skip(1)));
    return add("</table></div>\n");
  }

  Markup head(Stream<String> headings) {
    add("<thead><tr>");
    headings.forEach(heading -> add("<th scope=\"col\">{}</th>", heading));
    return add("</tr></thead>\n");
  }

  /** A row that begins with its heading. */
  Markup row(String heading, Stream<?> cells) {
    add("<tr><th scope=\"row\">{}</th>", heading);
    cells.forEach(cell -> add("<td>{}</td>", cell));
    return add("</tr>\n");
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
