package farsight.cli;

import farsight.command.conjecture.ConjectureQuery;
import farsight.command.problem.ProblemReport;
import farsight.command.problem.ProblemsReport;
import farsight.command.query.Command;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Query;
import farsight.command.query.Reply;
import farsight.command.query.Report;
import farsight.command.query.StoppedReport;
import farsight.command.table.Commands;
import farsight.json.Node;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.limit.Setup;
import farsight.output.Format;
import farsight.problem.Ids;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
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
                  progress::report,
                  Optional.of(console.in()),
                  Setup.usual())
              .withUses(uses);
      reply =
          Commands.ask(Node.of(query, spec.qualifiedName()), environment, it -> report(it, chosen));
    }
    // An interrupt has done its work by now, and must not stop the writing too.
    Thread.interrupted();
    // A word on a limit is no substitute for a problem or a formula.
    if (reply.report() instanceof StoppedReport stopped
        && (command.writesProblems() || chosen == Format.DIMACS)) {
      Limit limit = stopped.limit();
      if (output().isPresent()) {
        throw new LimitReached(
            new Limit(
                limit.kind(), limit.message() + "; " + output().get() + " is left as it was"));
      } else if (chosen != Format.JSON) {
        throw new LimitReached(limit);
      }
      console.complain(limit.message());
    }
    write(reply, chosen, out);
    return reply.report().outcome().exitCode();
  }

  /** A search may take days with nobody watching, so a log gets its progress too, now and then. */
  private Report report(Query query, Format chosen) {
    return (query instanceof ConjectureQuery it && !console.terminal()
            ? it.withProgress(this::log)
            : query)
        .answer(chosen);
  }

  private void log(String line) {
    if (System.nanoTime() - loggedAt > LOG_NANOS) {
      loggedAt = System.nanoTime();
      console.complain(line);
    }
  }

  /** Several problems are written one by one, as they are drawn. */
  private void write(Reply reply, Format chosen, Consumer<String> out) {
    boolean full = Arguments.value(spec, Command.FULL, Boolean.class).orElse(false);
    if (!(reply.report() instanceof ProblemsReport several)) {
      out.accept(reply.render(chosen, full));
      return;
    }
    Budget budget = Budget.start(Optional.empty(), line -> {});
    several
        .problems()
        .takeWhile(problem -> !console.readerLeft())
        .forEach(
            problem -> {
              budget.check();
              out.accept(
                  chosen == Format.LATEX || chosen == Format.LATEX_PAPER
                      ? Reply.of(new ProblemReport(problem)).render(chosen, full)
                      : ProblemsReport.line(problem) + "\n");
            });
  }
}
