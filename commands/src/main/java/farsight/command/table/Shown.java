package farsight.command.table;

import farsight.command.query.Reply;
import farsight.exhibit.Outcome;
import farsight.json.JsonObject;
import farsight.json.JsonWriter;
import farsight.output.Format;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The saved answers of a batch, each under its heading. */
record Shown(List<Part> parts) implements Reply {
  /**
   * One line of the saved file.
   *
   * @param json the answer as it was saved
   * @param reply empty if its query failed
   */
  record Part(String heading, JsonObject json, Optional<Reply> reply) {}

  /** As in a batch, a no among several answers is no failure. */
  @Override
  public Outcome outcome() {
    List<Outcome> all =
        parts.stream()
            .map(part -> part.reply().map(Reply::outcome).orElse(Outcome.BAD_INPUT))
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
  public String render(Format format, boolean full) {
    return format == Format.JSON
        ? JsonWriter.indented(json())
        : parts.stream()
            .map(
                part ->
                    (parts.size() == 1 ? "" : format.aside(part.heading()))
                        + part.reply().map(it -> it.render(format, full)).orElse(""))
            .collect(Collectors.joining("\n"));
  }
}
