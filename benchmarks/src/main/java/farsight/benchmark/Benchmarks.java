package farsight.benchmark;

import farsight.input.TextFiles;
import farsight.io.OutputFile;
import farsight.json.JsonReader;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.problem.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmarks' command line. Tables are printed as Markdown. A wrong answer exits 1. */
@Command(
    name = "benchmarks/run",
    description = "Measures Farsight beside its baselines.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    showDefaultValues = true)
public final class Benchmarks {
  private static final double SLOW_SECONDS = 5;

  private final Bench bench;

  @Option(
      names = "--contenders",
      split = ",",
      scope = CommandLine.ScopeType.INHERIT,
      description = "Engines and baselines.")
  List<String> names = List.of("auto", "sat", "cp", "direct", "clingo", "cadical");

  private Benchmarks(Bench bench) {
    this.bench = bench;
  }

  public static void main(String[] arguments) throws IOException {
    Path scratch = Files.createTempDirectory("farsight-benchmarks");
    Bench bench =
        new Bench(
            Path.of(System.getProperty("farsight.launcher", "./farsight")),
            scratch,
            new PrintWriter(System.out, true, StandardCharsets.UTF_8));
    int code =
        new CommandLine(new Benchmarks(bench))
            .setExecutionExceptionHandler(
                (e, command, parsed) -> {
                  command.getErr().println("benchmarks: " + e.getMessage());
                  return e instanceof BadInputException ? 2 : 1;
                })
            .execute(arguments);
    try (Stream<Path> files = Files.walk(scratch)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
    System.exit(code);
  }

  @Command(name = "ladder", description = "Runs every kind of query at growing sizes.")
  void ladder(
      @Option(
              names = "--timeout",
              defaultValue = "10",
              paramLabel = "SECONDS",
              description = "For each run.")
          double timeout,
      @Option(
              names = "--students",
              split = ",",
              defaultValue = "6,20,50,150,500,2000,10000",
              paramLabel = "N",
              description = "The sizes.")
          List<Integer> sizes,
      @Option(
              names = "--only",
              defaultValue = ".*",
              paramLabel = "PATTERN",
              description = "The kinds of query.")
          Pattern only,
      @Option(names = "--plot", paramLabel = "FILE", description = "Write a plot as SVG.")
          Optional<Path> plot) {
    if (sizes.stream().anyMatch(size -> size < 6)) {
      throw new BadInputException("the ladder begins at 6 students");
    }
    List<Contender> contenders = bench.contenders(names);
    List<Family> families =
        Family.ALL.stream().filter(it -> only.matcher(it.name()).matches()).toList();
    Map<String, Map<Integer, Race>> races =
        new Ladder(bench, contenders, timeout).climb(families, sizes);
    plot.ifPresent(
        file ->
            OutputFile.write(
                file, Plot.of(races, contenders.stream().map(Contender::name).toList())));
  }

  @Command(name = "batch", description = "Times each line of a batch file on each contender.")
  void batch(
      @Parameters(paramLabel = "FILE") Path file,
      @Option(
              names = "--timeout",
              defaultValue = "60",
              paramLabel = "SECONDS",
              description = "For each run.")
          double timeout) {
    List<Contender> contenders = bench.contenders(names);
    bench.header(
        Stream.concat(Stream.of("Query", "Answer"), contenders.stream().map(Contender::name))
            .toList());
    List<Double> logRatios = new ArrayList<>();
    for (Node query : queries(file)) {
      Race race = Race.run(query, contenders, timeout);
      bench.row(
          Stream.concat(
                  Stream.of(JsonWriter.line(query.object("a query").get("id")), race.answer()),
                  race.cells(contenders))
              .toList());
      Timing auto = race.results().get("auto");
      Timing clingo = race.results().get("clingo");
      if (auto != null && clingo != null && clingo.seconds() > SLOW_SECONDS) {
        logRatios.add(Math.log(clingo.seconds() / auto.seconds()));
      }
    }
    logRatios.stream()
        .mapToDouble(it -> it)
        .average()
        .ifPresent(
            mean ->
                bench
                    .out()
                    .printf(
                        Locale.ROOT,
                        "%nOn the %d queries where clingo needs over 5 s, auto is %.0f times as fast (geometric mean).%n",
                        logRatios.size(),
                        Math.exp(mean)));
  }

  /** The lines, with their problems' files named so that they are found from anywhere. */
  private static List<Node> queries(Path file) {
    List<String> lines = TextFiles.read(file).lines().toList();
    List<Node> queries = new ArrayList<>();
    for (int k = 0; k < lines.size(); k++) {
      if (!lines.get(k).isBlank()) {
        Map<String, Node> fields =
            new LinkedHashMap<>(
                JsonReader.read(lines.get(k), file.toString(), k + 1).object("a query"));
        fields.computeIfPresent(
            "problem",
            (key, it) ->
                it.isObject()
                    ? it
                    : Node.of(
                        file.toAbsolutePath().resolveSibling(it.text("the problem")).toString(),
                        it.origin()));
        queries.add(Node.of(fields, file.toString()));
      }
    }
    return queries;
  }

  @Command(
      name = "processes",
      description =
          "Times start-up, the mechanisms at scale, and all stable sets of a small problem.")
  void processes() {
    new Targets(bench).processes();
  }

  @Command(
      name = "reading",
      description = "Times match on large files, beside Python's json.load of them.")
  void reading(
      @Parameters(
              paramLabel = "STUDENTS",
              defaultValue = "100000,1000000",
              split = ",",
              description = "The sizes. The default is 100000,1000000.")
          List<Integer> sizes) {
    new ReadingSpeed(bench).run(sizes);
  }

  @Command(
      name = "frontier",
      description = "Counts the mid-size questions of each kind that are decided.")
  void frontier(
      @Option(
              names = "--seed",
              defaultValue = "1",
              paramLabel = "S",
              description = "Chooses the problems.")
          long seed,
      @Option(
              names = "--only",
              defaultValue = ".*",
              paramLabel = "PATTERN",
              description = "The kinds of question.")
          Pattern only,
      @Option(
              names = "--timeout",
              defaultValue = "10",
              paramLabel = "SECONDS",
              description = "For each run.")
          double timeout,
      @Option(names = "--print", description = "Print the questions as a batch, unanswered.")
          boolean print) {
    Frontier frontier = new Frontier(bench, seed, timeout);
    if (print) {
      frontier.print(only);
    } else {
      frontier.run(only);
    }
  }

  @Command(
      name = "stable-sets",
      description =
          "Times stable-sets --containing beside match, on 10,000 students or on your problems.")
  void stableSets(
      @Parameters(paramLabel = "PROBLEM", arity = "0..*") @Nullable List<String> problems) {
    new Targets(bench).stableSets(Objects.requireNonNullElse(problems, List.of()));
  }
}
