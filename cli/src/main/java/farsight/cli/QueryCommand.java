package farsight.cli;

import farsight.command.query.Command;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Reply;
import farsight.command.table.Commands;
import farsight.json.Node;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.limit.Setup;
import farsight.output.Format;
import farsight.problem.Ids;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** A command that asks one query, and writes its answer in one of its formats. */
final class QueryCommand implements Callable<Integer> {
  private static final long LOG_NANOS = TimeUnit.SECONDS.toNanos(10);

  private final Console console;
  private final Command command;
  private final CommandSpec spec;
  private long loggedAt = System.nanoTime();

  QueryCommand(Console console, Commands named) {
    this.console = console;
    command = named.declaration();
    spec = CommandSpec.wrapWithoutInspection(this).name(Ids.of(named));
    spec.usageMessage()
        .description(command.description().toArray(String[]::new))
        .footer(command.examples().stream().map(it -> "  " + it).toArray(String[]::new));
    Arguments.declare(spec, command.own(), Command.join(command.shared(), command.presentation()));
  }

  CommandSpec spec() {
    return spec;
  }

  @Override
  public Integer call() {
    Format chosen =
        Arguments.value(spec, Command.FORMAT, String.class)
            .map(id -> Node.of(id, Command.FORMAT.name()))
            .map(id -> Fields.choose(id, "format", command.formats(), Format::id))
            .or(() -> output().map(command::formatOf))
            .orElse(Format.TEXT);
    return console.writing(output(), (out, uses) -> answer(chosen, out, uses));
  }

  private Optional<String> output() {
    return Arguments.value(spec, Command.OUTPUT, String.class);
  }

  private int answer(Format chosen, Consumer<String> out, Consumer<Path> uses) {
    Map<String, Object> query = new LinkedHashMap<>(Arguments.fields(spec, command.options()));
    query.put(Command.NAME.key(), spec.name());
    Reply reply;
    try (Progress progress = new Progress(console)) {
      Consumer<String> warnings =
          warning -> progress.aside(() -> console.complain("warning: " + warning));
      Environment environment =
          new Environment(
                  console.folder(),
                  Map.of(),
                  warnings,
                  line -> {
                    progress.report(line);
                    log(line);
                  },
                  Optional.of(console.in()),
                  Setup.usual())
              .withUses(uses);
      reply = Commands.ask(Node.of(query, spec.qualifiedName()), environment, List.of(chosen));
    }
    // An interrupt has done its work by now, and must not stop the writing too.
    Thread.interrupted();
    if (reply.unasked().isPresent() && command.writesData(chosen)) {
      Limit limit = reply.unasked().get();
      if (output().isPresent()) {
        throw new LimitReached(
            new Limit(
                limit.kind(), limit.message() + "; " + output().get() + " is left as it was"));
      } else if (chosen != Format.JSON) {
        throw new LimitReached(limit);
      }
      console.complain(limit.message());
    }
    boolean full = Arguments.value(spec, Command.FULL, Boolean.class).orElse(false);
    Stream<String> pieces = reply.stream(chosen, full);
    // Drawing φ is work too, which a later interrupt may have ended.
    Thread.interrupted();
    pieces.takeWhile(piece -> !console.readerLeft()).forEach(out);
    return reply.outcome().exitCode();
  }

  private void log(String line) {
    if (command.traits().contains(Command.Trait.LOGS_PROGRESS)
        && !console.terminal()
        && System.nanoTime() - loggedAt > LOG_NANOS) {
      loggedAt = System.nanoTime();
      console.complain(line);
    }
  }
}
