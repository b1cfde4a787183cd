package farsight.command.query;

import farsight.exhibit.Outcome;
import farsight.json.JsonObject;
import farsight.output.Format;
import farsight.text.Page;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Saved answers that have been read back. One is shown as it is, and several under headings. */
public record ShownReport(List<Part> parts) implements Report {
  /**
   * One line of the saved file.
   *
   * @param reply empty if its query failed
   */
  public record Part(String heading, JsonObject json, Optional<Reply> reply) {}

  /** As in a batch, a no among several answers is no failure. */
  @Override
  public Outcome outcome() {
    List<Outcome> all =
        parts.stream()
            .map(part -> part.reply().map(it -> it.report().outcome()).orElse(Outcome.BAD_INPUT))
            .toList();
    return all.size() == 1
        ? all.get(0)
        : Stream.of(Outcome.FAULT, Outcome.BAD_INPUT, Outcome.STOPPED)
            .filter(all::contains)
            .findFirst()
            .orElse(Outcome.YES);
  }

  @Override
  public JsonObject json() {
    return parts.size() == 1
        ? parts.get(0).json()
        : JsonObject.of("answers", parts.stream().map(Part::json).toList());
  }

  @Override
  public boolean standsAlone() {
    return true;
  }

  @Override
  public void text(Page page) {
    render(Format.TEXT, page.isFull()).lines().forEach(page::line);
  }

  String render(Format format, boolean full) {
    return parts.stream()
        .map(
            part ->
                (parts.size() == 1 ? "" : format.aside(part.heading()))
                    + part.reply().map(it -> it.render(format, full)).orElse(""))
        .collect(Collectors.joining("\n"));
  }
}
