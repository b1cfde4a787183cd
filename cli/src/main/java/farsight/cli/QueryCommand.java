package farsight.cli;

import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Query;
import farsight.command.query.Reply;
import farsight.command.query.Report;
import farsight.command.table.Commands;
import farsight.json.Node;
import farsight.output.Format;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** A command that asks one query, and writes its answer in one of its formats. */
abstract class QueryCommand implements Callable<Integer> {
  static final String MATCHING =
      "A matching M is a mechanism (ttc, da, ia, fct, ct, ettc, ettc-immediate, da-school, eadam, sd), empty, pairs such as i1:s2,i2:s1,i3:- or a file.";

  @CommandLine.Spec @Nullable CommandSpec spec;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      order = 91,
      description = "Write the answer to this file, whole or not at all.")
  @Nullable String output;

  @Option(
      names = "--full",
      order = 92,
      description = "Abridge nothing in the text of a large answer.")
  boolean full;

  private final List<Format> formats;

  /** Every command has text and JSON, beside these formats. */
  QueryCommand(Format... more) {
    formats = Stream.concat(Stream.of(Format.TEXT, Format.JSON), Stream.of(more)).toList();
  }

  /** Gives the option a help text that names this command's own formats. */
  void declareFormat(CommandSpec command) {
    List<String> ids = formats.stream().map(Format::id).toList();
    command.addOption(
        CommandLine.Model.OptionSpec.builder("--format")
            .type(String.class)
            .paramLabel("F")
            .order(90)
            .completionCandidates(ids)
            .description("One of " + String.join(", ", ids) + ". The default is text.")
            .build());
  }

  /** The work that gives a report for this format. */
  Report report(Query query, Format chosen) {
    return query.answer(chosen);
  }

  @Override
  public Integer call() {
    CommandSpec command = Objects.requireNonNull(spec);
    Console console = Farsight.console(command);
    String id = command.commandLine().getParseResult().matchedOptionValue("--format", "text");
    Format chosen = Fields.choose(Node.of(id, "--format"), "format", formats, Format::id);
    return console.writing(output, out -> answer(command, console, chosen, out));
  }

  private int answer(CommandSpec command, Console console, Format chosen, Consumer<String> out) {
    Map<String, Object> query = new LinkedHashMap<>(Arguments.fields(command));
    query.put("command", command.name());
    Reply reply;
    try (Progress progress = new Progress(console)) {
      Consumer<String> warnings =
          warning -> progress.aside(() -> console.complain("warning: " + warning));
      Environment environment =
          new Environment(console.folder(), Map.of(), warnings, progress::report);
      reply =
          Commands.ask(
              Node.of(query, command.qualifiedName()), environment, it -> report(it, chosen));
    }
    // An interrupt has done its work by now, and must not stop the writing too.
    Thread.interrupted();
    out.accept(reply.render(chosen, full));
    return reply.report().outcome().exitCode();
  }
}
