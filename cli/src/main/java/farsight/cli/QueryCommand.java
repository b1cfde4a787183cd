package farsight.cli;

import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Query;
import farsight.command.query.Reply;
import farsight.command.query.Report;
import farsight.command.query.StoppedReport;
import farsight.command.table.Commands;
import farsight.json.Node;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.limit.Setup;
import farsight.output.Format;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
      "A matching M is a mechanism (ttc, da, ia, fct, ct, ettc, ettc-immediate, da-school, eadam, sd), empty, pairs such as i1:s2,i2:s1,i3:- or {(i1,s2),(i2,s1)}, digits such as 21-, or a file.";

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

  /** Whether the output is a problem or a formula, for which a word on a limit is no substitute. */
  boolean writesData(Format chosen) {
    return chosen == Format.DIMACS;
  }

  void write(Reply reply, Format chosen, Console console, Consumer<String> out) {
    out.accept(reply.render(chosen, full));
  }

  @Override
  public Integer call() {
    CommandSpec command = Objects.requireNonNull(spec);
    Console console = Farsight.console(command);
    String id = command.commandLine().getParseResult().matchedOptionValue("--format", "text");
    Format chosen = Fields.choose(Node.of(id, "--format"), "format", formats, Format::id);
    int code = console.writing(output, out -> answer(command, console, chosen, out));
    if (output != null && !command.commandLine().getParseResult().hasMatchedOption("--format")) {
      warnOfExtension(console, output);
    }
    return code;
  }

  private void warnOfExtension(Console console, String file) {
    String extension = file.substring(file.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    String meant =
        Map.of("htm", "html", "tex", "latex", "gv", "dot", "cnf", "dimacs")
            .getOrDefault(extension, extension);
    // The text of a problem is its JSON.
    boolean fits =
        !file.contains(".")
            || meant.equals("text")
            || (meant.equals("json") && writesData(Format.TEXT));
    if (!fits && Stream.of(Format.values()).map(Format::id).anyMatch(meant::equals)) {
      boolean offered = formats.stream().map(Format::id).anyMatch(meant::equals);
      console.complain(
          "warning: "
              + file
              + " was written as text; "
              + (offered ? "give --format " : "this command has no --format ")
              + meant);
    }
  }

  private int answer(CommandSpec command, Console console, Format chosen, Consumer<String> out) {
    Map<String, Object> query = new LinkedHashMap<>(Arguments.fields(command));
    query.put("command", command.name());
    Reply reply;
    try (Progress progress = new Progress(console)) {
      Consumer<String> warnings =
          warning -> progress.aside(() -> console.complain("warning: " + warning));
      Environment environment =
          new Environment(
              console.folder(),
              Map.of(),
              warnings,
              progress::report,
              Optional.of(console.in()),
              Setup.usual());
      reply =
          Commands.ask(
              Node.of(query, command.qualifiedName()), environment, it -> report(it, chosen));
    }
    // An interrupt has done its work by now, and must not stop the writing too.
    Thread.interrupted();
    if (reply.report() instanceof StoppedReport stopped && writesData(chosen)) {
      Limit limit = stopped.limit();
      if (output != null) {
        throw new LimitReached(
            new Limit(limit.kind(), limit.message() + "; " + output + " is left as it was"));
      } else if (chosen != Format.JSON) {
        throw new LimitReached(limit);
      }
      console.complain(limit.message());
    }
    write(reply, chosen, console, out);
    return reply.report().outcome().exitCode();
  }
}
