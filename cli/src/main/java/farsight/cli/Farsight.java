package farsight.cli;

import farsight.command.table.Commands;
import farsight.exhibit.Outcome;
import farsight.limit.LimitReached;
import farsight.problem.BadInputException;
import farsight.problem.Ids;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** The top command. It turns every failure into a message and an exit code. */
@Command(
    name = "farsight",
    description = "Analyzes school choice with farsighted students.",
    mixinStandardHelpOptions = true,
    versionProvider = Farsight.Version.class,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    synopsisSubcommandLabel = "COMMAND",
    footerHeading = "%nExample:%n",
    footer = "  farsight path examples/example1.json --from da --to ttc --shortest",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:yes, or done",
      "3:no",
      "4:a time, memory or size limit stopped the work",
      "2:bad usage or bad input",
      "1:a fault of the program"
    })
final class Farsight {
  /** The commands that ask no query, and so are not in the table. */
  private static final List<String> TOOLS = List.of("batch", "prelude", "completion", "man");

  private final Console console;

  private Farsight(Console console) {
    this.console = console;
  }

  /** The streams of the run that a command belongs to. */
  static Console console(@Nullable CommandSpec command) {
    return ((Farsight) Objects.requireNonNull(command).root().userObject()).console;
  }

  static int run(Console console, String... arguments) {
    CommandLine line = commandLine(console, arguments.length == 0 ? "" : arguments[0]);
    try {
      if (arguments.length == 0) {
        line.usage(console.err());
        return Outcome.BAD_INPUT.exitCode();
      }
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      console.complain(LimitReached.memory().limit().message());
      return Outcome.STOPPED.exitCode();
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  /** Building a command takes time at every start, so a named one is the only one built. */
  static CommandLine commandLine(Console console, String name) {
    CommandLine line = new CommandLine(new Farsight(console));
    List<String> names = new ArrayList<>();
    for (Commands command : Commands.values()) {
      names.add(Ids.of(command));
    }
    names.addAll(TOOLS);
    (names.contains(name) ? List.of(name) : names)
        .forEach(it -> line.addSubcommand(it, subcommand(console, it)));
    return line.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((e, arguments) -> misused(console, e))
        .setExecutionExceptionHandler((e, command, parsed) -> failed(console, e));
  }

  private static Object subcommand(Console console, String name) {
    for (Commands command : Commands.values()) {
      if (Ids.of(command).equals(name)) {
        return new QueryCommand(console, command).spec();
      }
    }
    return switch (name) {
      case "batch" -> new BatchCommand(console).spec();
      case "prelude" -> new PreludeCommand();
      case "completion" -> new CompletionCommand();
      default -> new ManCommand();
    };
  }

  private static int misused(Console console, CommandLine.ParameterException e) {
    console.complain(String.valueOf(e.getMessage()));
    CommandLine.UnmatchedArgumentException.printSuggestions(e, console.err());
    console
        .err()
        .println("See " + e.getCommandLine().getCommandSpec().qualifiedName() + " --help.");
    return Outcome.BAD_INPUT.exitCode();
  }

  private static int failed(Console console, Exception e) {
    if (e instanceof BadInputException || e instanceof LimitReached) {
      console.complain(String.valueOf(e.getMessage()));
      return (e instanceof LimitReached ? Outcome.STOPPED : Outcome.BAD_INPUT).exitCode();
    }
    console.complain("this is a fault of Farsight, and no answer is given; please report it:");
    e.printStackTrace(console.err());
    return Outcome.FAULT.exitCode();
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "farsight "
            + Objects.requireNonNullElse(
                Farsight.class.getPackage().getImplementationVersion(), "(unpackaged)")
      };
    }
  }
}
