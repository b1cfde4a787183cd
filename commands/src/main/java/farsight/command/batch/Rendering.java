package farsight.command.batch;

import farsight.command.query.Command;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Reply;
import farsight.command.table.Commands;
import farsight.input.TextFiles;
import farsight.io.OutputFile;
import farsight.json.JsonObject;
import farsight.json.Node;
import farsight.output.Format;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A line's question, and the formats in which it wants the answer beside the JSON.
 *
 * @param listed whether they came as a list, so that {@code rendered} is an object
 * @param output the file for the answer in its one format
 */
record Rendering(
    Node question, List<Format> formats, boolean listed, boolean full, Optional<Node> output) {
  /** Only a client may name an output, as a line of a file could replace what later lines read. */
  static Rendering read(Node line, boolean ofClient) {
    Fields fields = new Fields(line, Environment.plain());
    Optional<Node> given = fields.optional(Command.FORMAT);
    Optional<Node> output = fields.optional(Command.OUTPUT).filter(it -> ofClient);
    boolean listed = given.filter(Node::isArray).isPresent();
    List<Format> formats =
        given.isEmpty() && output.isPresent()
            ? List.of(command(line).formatOf(output.get().text("\"output\"")))
            : fields.list(Command.FORMAT).stream()
                .map(it -> Fields.choose(it, "format", command(line).formats(), Format::id))
                .toList();
    if (formats.size() > 1 && formats.contains(Format.DIMACS)) {
      throw given
          .orElseThrow()
          .error("dimacs stands in place of an answer, so it must be the only format");
    } else if (listed && output.isPresent()) {
      throw output.get().error("an output takes one format");
    }
    Map<String, Node> question = new LinkedHashMap<>(line.object("a query"));
    question.remove(Command.FORMAT.key());
    question.remove(Command.FULL.key());
    output.ifPresent(it -> question.remove(Command.OUTPUT.key()));
    return new Rendering(
        line.holding(question), formats, listed, fields.flag(Command.FULL), output);
  }

  private static Command command(Node line) {
    return Commands.named(new Fields(line, Environment.plain())).declaration();
  }

  /** Asks the question, adds the answer to the JSON, and writes it to any output. */
  Reply ask(Environment environment, JsonObject json) {
    if (output.isEmpty()) {
      Reply reply = Commands.ask(question, environment, formats);
      json.withAll(reply.json()).putAll(json(reply));
      return reply;
    }
    Path file = TextFiles.resolve(environment.folder(), output.get().text("\"output\""));
    try (OutputFile out = new OutputFile(file)) {
      Reply reply = Commands.ask(question, environment.withUses(out::spare), formats);
      String text = reply.render(formats.get(0), full);
      json.withAll(reply.json()).put("rendered", text);
      // The message of a limit must not be written where a problem or a formula is expected.
      boolean missing = reply.unasked().isPresent() && command(question).writesData(formats.get(0));
      if (!missing && !Thread.currentThread().isInterrupted()) {
        out.append(text);
        out.keep();
      }
      return reply;
    }
  }

  /** The fields to add to the answer. */
  private JsonObject json(Reply reply) {
    JsonObject texts = new JsonObject();
    formats.forEach(format -> texts.put(format.id(), reply.render(format, full)));
    return formats.isEmpty()
        ? texts
        : JsonObject.of("rendered", listed ? texts : texts.get(formats.get(0).id()));
  }
}
