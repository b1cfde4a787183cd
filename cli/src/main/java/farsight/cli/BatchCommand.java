package farsight.cli;

import farsight.command.batch.Batch;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.ProblemField;
import farsight.command.query.Settings;
import farsight.command.table.Commands;
import farsight.input.TextFiles;
import farsight.io.FileFailures;
import farsight.json.Node;
import farsight.output.Format;
import farsight.problem.Ids;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "batch",
    description = {
      "Answers a file of queries, one JSON line each.",
      "The options are defaults for every line that can use them."
    },
    footer = "  farsight batch cases/paper.jsonl --engine direct",
    exitCodeList = {
      "0:every expectation was met",
      "3:an expectation was missed",
      "4:a limit stopped a query",
      "2:a line was bad",
      "1:a fault of the program"
    })
final class BatchCommand implements Callable<Integer> {
  @CommandLine.Spec @Nullable CommandSpec spec;
  @Mixin final RuleOptions rules = new RuleOptions();
  @Mixin final EngineOptions engine = new EngineOptions();
  @Mixin final ReadingOptions reading = new ReadingOptions();

  @Parameters(paramLabel = "FILE", description = "The queries, or - for standard input.")
  String file = "-";

  @Option(names = "--max-length", paramLabel = "L", description = "Paths have at most L moves.")
  @Nullable Integer maxLength;

  @Option(names = "--shortest", description = "Find shortest paths.")
  boolean shortest;

  @Option(names = "--limit", paramLabel = "N", description = "List at most N matchings or sets.")
  @Nullable Integer limit;

  @Option(
      names = "--format",
      paramLabel = "F",
      order = 90,
      description = "Only json. A line may have a format of its own.")
  String format = "json";

  @Option(
      names = "--output",
      paramLabel = "FILE",
      order = 91,
      description = "Write the answers to this file, which appears when the batch ends.")
  @Nullable String output;

  /** For the Python package, which passes its own process id. */
  @Option(names = "--client", hidden = true)
  @Nullable Long client;

  @Override
  public Integer call() {
    CommandSpec command = Objects.requireNonNull(spec);
    Console console = Farsight.console(command);
    Fields.choose(Node.of(format, "--format"), "format", List.of(Format.JSON), Format::id);
    Map<String, Node> defaults = Arguments.fields(command);
    requireValid(new Fields(Node.of(defaults, "batch"), Environment.plain()));
    if (client != null) {
      ClientWatch.start(client);
    }
    return console.writing(output, out -> run(console, defaults, out));
  }

  /** A bad default is one mistake of usage, and not one in every line. */
  private static void requireValid(Fields defaults) {
    ProblemField.options(defaults);
    Settings.rules(defaults);
    Settings.engine(defaults);
    Settings.timeout(defaults);
    defaults.positive("maxLength");
    defaults.positive("limit");
  }

  private int run(Console console, Map<String, Node> defaults, Consumer<String> out) {
    boolean piped = file.equals("-");
    Path path = TextFiles.resolve(console.folder(), file);
    Map<Commands, List<Format>> formats = new EnumMap<>(Commands.class);
    try (Progress progress = new Progress(console);
        InputStream in = piped ? console.in() : open(path)) {
      Environment environment =
          new Environment(
              piped ? console.folder() : path.resolveSibling(""),
              defaults,
              warning -> progress.aside(() -> console.complain(warning)),
              progress::report);
      return new Batch(
              piped ? "standard input" : file,
              environment,
              it -> formats.computeIfAbsent(it, command -> formats(console, Ids.of(command))),
              line -> progress.aside(() -> out.accept(line + "\n")))
          .run(in)
          .exitCode();
    } catch (IOException e) {
      throw FileFailures.of(path, "read", e);
    }
  }

  /** A line has the formats that its command has on the command line. */
  private static List<Format> formats(Console console, String name) {
    CommandLine command = Farsight.commandLine(console, name).getSubcommands().get(name);
    List<String> ids = new ArrayList<>();
    Objects.requireNonNull(command)
        .getCommandSpec()
        .findOption("--format")
        .completionCandidates()
        .forEach(ids::add);
    return Stream.of(Format.values()).filter(it -> ids.contains(it.id())).toList();
  }

  /** Unlike a channel, this stream stays open when Ctrl-C interrupts the thread. */
  private static InputStream open(Path path) throws IOException {
    path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
    return new FileInputStream(path.toFile());
  }
}
