package farsight.cli;

import farsight.command.batch.Batch;
import farsight.command.query.Command;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Option;
import farsight.input.TextFiles;
import farsight.io.FileFailures;
import farsight.json.Node;
import farsight.output.Format;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

@CommandLine.Command(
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
  private static final Option FILE =
      Option.operand("FILE", "The queries, or - for standard input.").required();

  /** For the Python package, which passes its own process id. */
  private static final Option CLIENT =
      Option.large("--client", "PID", "Stop when this process ends.").hidden();

  private static final Option DIALOGUE =
      Option.flag("--dialogue", "Report progress to the client, and call its mechanisms.").hidden();

  private final Console console;
  private final CommandSpec spec;

  BatchCommand(Console console) {
    this.console = console;
    spec =
        Arguments.declare(
            CommandSpec.forAnnotatedObject(this),
            Command.join(List.of(FILE), Batch.OWN_DEFAULTS),
            Command.join(
                Batch.SHARED_DEFAULTS,
                List.of(
                    Command.FORMAT.withHelp("Only json. A line may have a format of its own."),
                    Command.OUTPUT.withHelp(
                        "Write the answers to this file, which appears when the batch ends."),
                    CLIENT,
                    DIALOGUE)));
  }

  CommandSpec spec() {
    return spec;
  }

  @Override
  public Integer call() {
    String format = Arguments.value(spec, Command.FORMAT, String.class).orElse("json");
    Fields.choose(
        Node.of(format, Command.FORMAT.name()), "format", List.of(Format.JSON), Format::id);
    Map<String, Node> defaults =
        Arguments.fields(spec, Command.join(Batch.OWN_DEFAULTS, Batch.SHARED_DEFAULTS));
    Batch.requireValid(defaults);
    Arguments.value(spec, CLIENT, BigDecimal.class)
        .ifPresent(it -> ClientWatch.start(it.longValue()));
    return console.writing(output(), (out, uses) -> run(defaults, out, uses));
  }

  private Optional<String> output() {
    return Arguments.value(spec, Command.OUTPUT, String.class);
  }

  private int run(Map<String, Node> defaults, Consumer<String> out, Consumer<Path> uses) {
    String file = spec.positionalParameters().get(0).getValue();
    boolean piped = file.equals("-");
    Path path = TextFiles.resolve(console.folder(), file);
    uses.accept(piped ? Environment.STANDARD_INPUT : path);
    try (Progress progress = new Progress(console);
        InputStream in = piped ? console.in() : open(path)) {
      Environment environment =
          new Environment(
                  piped ? console.folder() : path.resolveSibling(""),
                  defaults,
                  warning -> progress.aside(() -> console.complain(warning)),
                  progress::report)
              .withUses(uses);
      Batch batch =
          new Batch(
              piped ? "standard input" : file,
              environment,
              line -> progress.aside(() -> out.accept(line + "\n")),
              piped && Arguments.value(spec, DIALOGUE, Boolean.class).orElse(false));
      if (output().isPresent() && !piped && Files.isRegularFile(path)) {
        try (InputStream ahead = open(path)) {
          batch.announceFiles(ahead);
        }
      }
      return batch.run(in).exitCode();
    } catch (IOException e) {
      throw FileFailures.of(path, "read", e);
    }
  }

  /** Unlike a channel, this stream stays open when Ctrl-C interrupts the thread. */
  private static InputStream open(Path path) throws IOException {
    path.getFileSystem().provider().checkAccess(path, AccessMode.READ);
    return new FileInputStream(path.toFile());
  }
}
