package farsight.benchmark;

import farsight.direct.MatchingSpace;
import farsight.files.ProblemFiles;
import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.json.Node;
import farsight.mechanism.StandardMechanism;
import farsight.problem.Digits;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The measurements that are not a race: start-up, the mechanisms at scale, and stable sets. */
record Targets(Bench bench) {
  private static final double MINUTE = 60;
  private static final int REPEATS = 5;

  void processes() {
    bench.header(List.of("Work", "Median of " + REPEATS, "Ratio"));
    String example = bench.file("example.json", ProblemFiles.toJson(Digits.example(1)));
    double java = median(() -> Measured.run(List.of("java", "-version"), MINUTE, bench.scratch()));
    row("`java -version`", java, java);
    row(
        "Example 1's shortest path",
        median(
            () ->
                bench.farsight(
                    MINUTE, "path", example, "--from", "da", "--to", "ttc", "--shortest")),
        java);
    double tenth = match(10_000);
    row("`match` with ttc, da and ia: 10,000 students, 100 schools, lists of 12", tenth, tenth);
    row("The same: 100,000 students, 1,000 schools", match(100_000), tenth);
    Problem six =
        RandomProblems.generate(6, new int[] {2, 2, 2, 2}, 4, 0, RandomProblems.draw(1, 0));
    Measured sets =
        bench.farsight(MINUTE, "stable-sets", bench.file("six.json", ProblemFiles.toJson(six)));
    String verdict =
        sets.output().filter(it -> it.contains("exactly")).isPresent()
            ? seconds(sets.seconds()) + ", once"
            : "-";
    bench.row(
        List.of(
            "All stable sets among "
                + MatchingSpace.of(six, Integer.MAX_VALUE).size()
                + " matchings",
            verdict,
            ""));
  }

  private double match(int students) {
    Problem problem =
        RandomProblems.generate(
            students,
            RandomProblems.evenCapacities(students, students / 100),
            12,
            0,
            RandomProblems.draw(1, 0));
    String file = bench.file("large.json", ProblemFiles.toJson(problem));
    return median(
        () ->
            bench.farsight(MINUTE, "match", file, "--mechanism", "ttc,da,ia", "--format", "json"));
  }

  private static double median(Supplier<Measured> run) {
    List<Measured> runs = Stream.generate(run).limit(REPEATS).toList();
    if (runs.stream().anyMatch(it -> it.output().isEmpty())) {
      throw new IllegalStateException("a run took more than a minute");
    }
    return runs.stream().mapToDouble(Measured::seconds).sorted().toArray()[REPEATS / 2];
  }

  private void row(String work, double seconds, double baseline) {
    bench.row(
        List.of(work, seconds(seconds), String.format(Locale.ROOT, "%.1f", seconds / baseline)));
  }

  private static String seconds(double seconds) {
    return String.format(Locale.ROOT, "%.2f s", seconds);
  }

  /** Whether a stable set contains the mechanism's outcome, on problems where that is not TTC's. */
  void stableSets(int problems, double allowedSeconds) {
    bench.header(
        List.of("`--containing`", "Students × schools", "Yes", "No", "Unknown", "Slowest answer"));
    for (StandardMechanism mechanism : List.of(StandardMechanism.DA, StandardMechanism.IA)) {
      for (int[] shape : new int[][] {{8, 4}, {12, 4}, {20, 5}, {30, 6}, {50, 10}}) {
        List<Timing> results =
            LongStream.iterate(0, k -> k + 1)
                .mapToObj(
                    k ->
                        RandomProblems.generate(
                            shape[0],
                            RandomProblems.evenCapacities(shape[0], shape[1]),
                            shape[1],
                            0,
                            RandomProblems.draw(shape[0], k)))
                .filter(
                    problem ->
                        !mechanism.apply(problem).equals(StandardMechanism.TTC.apply(problem)))
                .limit(problems)
                .map(
                    problem ->
                        JsonObject.of("command", "stable-sets")
                            .with("problem", ProblemJson.write(problem))
                            .with("containing", mechanism.id()))
                .map(
                    query ->
                        new OwnEngine(bench, "auto")
                            .answer(Node.of(query, "the query"), allowedSeconds)
                            .orElseThrow())
                .toList();
        List<String> answers = results.stream().map(it -> it.answer().orElse("")).toList();
        double slowest =
            results.stream()
                .filter(it -> it.answer().isPresent())
                .mapToDouble(Timing::seconds)
                .max()
                .orElse(0);
        bench.row(
            List.of(
                mechanism.id(),
                shape[0] + " × " + shape[1],
                Collections.frequency(answers, "yes"),
                Collections.frequency(answers, "no"),
                Collections.frequency(answers, ""),
                seconds(slowest)));
      }
    }
  }
}
