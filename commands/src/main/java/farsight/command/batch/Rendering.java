package farsight.command.batch;

import farsight.command.query.Command;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Query;
import farsight.command.query.Reply;
import farsight.command.query.Report;
import farsight.command.table.Commands;
import farsight.json.JsonObject;
import farsight.json.Node;
import farsight.output.Format;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The formats in which a line wants its answer, beside the JSON.
 *
 * @param listed whether they came as a list, so that {@code rendered} is an object
 */
record Rendering(List<Format> formats, boolean listed, boolean full) {
  private static final List<String> KEYS = List.of(Command.FORMAT.key(), Command.FULL.key());

  static Rendering read(Node line) {
    Fields fields = new Fields(line, Environment.plain());
    Optional<Node> given = fields.optional(Command.FORMAT);
    if (given.isEmpty()) {
      return new Rendering(List.of(), false, fields.flag(Command.FULL));
    }
    List<Format> offered = Commands.named(fields).declaration().formats();
    List<Format> formats =
        fields.list(Command.FORMAT).stream()
            .map(it -> Fields.choose(it, "format", offered, Format::id))
            .toList();
    if (formats.size() > 1 && formats.contains(Format.DIMACS)) {
      throw given.get().error("dimacs stands in place of an answer, so it must be the only format");
    }
    return new Rendering(formats, given.get().isArray(), fields.flag(Command.FULL));
  }

  /** The line without the fields that say how it is shown, which are no part of the question. */
  static Node question(Node line) {
    Map<String, Node> members = new LinkedHashMap<>(line.object("a query"));
    KEYS.forEach(members::remove);
    return line.holding(members);
  }

  /** One report serves every format, so it is made for the one that needs the most. */
  Report answer(Query query) {
    return formats.stream()
        .max(Comparator.comparing(Format::draws).thenComparing(Comparator.naturalOrder()))
        .map(query::answer)
        .orElseGet(query::answer);
  }

  /** The fields to add to the answer. */
  JsonObject json(Reply reply) {
    JsonObject texts = new JsonObject();
    formats.forEach(format -> texts.put(format.id(), reply.render(format, full)));
    return formats.isEmpty()
        ? texts
        : JsonObject.of("rendered", listed ? texts : texts.get(formats.get(0).id()));
  }
}
