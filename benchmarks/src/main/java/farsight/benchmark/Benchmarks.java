package farsight.benchmark;

import farsight.io.OutputFile;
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
    for (Node query : Questions.read(file)) {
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

  /** Which mid-size questions are asked. */
  static final class Selection {
    @Parameters(
        paramLabel = "BATCH",
        arity = "0..*",
        description = "Questions named KIND-STUDENTS-NUMBER, in place of the seeded ones.")
    List<Path> files = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "S", description = "Chooses the problems.")
    long seed = 1;

    @Option(names = "--only", paramLabel = "PATTERN", description = "The kinds of question.")
    Pattern only = Pattern.compile(".*");

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "For each run.")
    double timeout = 10;

    List<Node> queries() {
      Stream<Node> all =
          files.isEmpty()
              ? new Questions(seed).all().stream()
              : files.stream().flatMap(it -> Questions.read(it).stream());
      return all.filter(it -> only.matcher(Questions.kind(it)).matches()).toList();
    }
  }

  @Command(
      name = "frontier",
      description = "Counts the mid-size questions of each kind that are decided.")
  void frontier(
      @CommandLine.Mixin Selection selection,
      @Option(
              names = "--verify",
              description = "Count the answers that verify as independent, too.")
          boolean verify,
      @Option(names = "--print", description = "Print the questions as a batch, unanswered.")
          boolean print) {
    if (print) {
      selection.queries().forEach(query -> bench.out().println(JsonWriter.line(query)));
    } else {
      new Frontier(bench, selection.timeout, verify).run(selection.queries());
    }
  }

  @Command(name = "optima", description = "Finds the optima of formulas, beside clingo.")
  void optima(@CommandLine.Mixin Selection selection) {
    new OptimaRace(bench, selection.timeout)
        .run(
            selection.queries().stream()
                .filter(it -> Questions.kind(it).equals("optima"))
                .toList());
  }

  @Command(name = "formulas", description = "Times two formulas beside match, on your problems.")
  void formulas(@Parameters(paramLabel = "PROBLEM", arity = "1..*") List<String> problems) {
    new Targets(bench).formulas(problems);
  }

  @Command(
      name = "methods",
      description = "Measures what each method and tuning value of auto contributes.")
  void methods(
      @CommandLine.Mixin Selection selection,
      @Option(
              names = "--factor",
              defaultValue = "0.25",
              paramLabel = "X",
              description = "What each tuning value is multiplied by.")
          double factor,
      @Option(
              names = "--changes",
              defaultValue = "",
              paramLabel = "PATTERN",
              description = "Try only the changes whose names contain this.")
          Pattern changes) {
    new Ablation(bench, selection.timeout, factor, changes).run(selection.queries());
  }

  @Command(
      name = "stable-sets",
      description =
          "Times stable-sets --containing beside match, on 10,000 students or on your problems.")
  void stableSets(
      @Parameters(paramLabel = "PROBLEM", arity = "0..*") @Nullable List<String> problems) {
    new Targets(bench).stableSets(Objects.requireNonNullElse(problems, List.of()));
  }

  @Command(
      name = "myopic",
      description =
          "Times check-set with myopic students, on 1,000 to 10,000 students or on your problems.")
  void myopic(@Parameters(paramLabel = "PROBLEM", arity = "0..*") @Nullable List<String> files) {
    new Targets(bench).myopic(Objects.requireNonNullElse(files, List.of()));
  }
}
