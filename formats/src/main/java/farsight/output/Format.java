package farsight.output;

import farsight.json.JsonWriter;
import farsight.report.Reply;
import farsight.text.Page;
import java.util.Locale;

/** The values of {@code --format}. */
public enum Format {
  TEXT,
  JSON,
  DIMACS;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** With {@code full}, nothing is abridged. */
  public String write(Reply reply, boolean full) {
    if (this == JSON) {
      return JsonWriter.indented(reply.json());
    }
    Page page = new Page(full);
    reply.report().text(page);
    return page.toString();
  }
}
