package farsight.benchmark;

import farsight.direct.MatchingSpace;
import farsight.files.ProblemFiles;
import farsight.problem.Digits;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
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

  private String generated(int students) {
    Problem problem =
        RandomProblems.generate(
            students,
            RandomProblems.evenCapacities(students, students / 100),
            12,
            0,
            RandomProblems.draw(1, 0));
    return bench.file(students + "-students.json", ProblemFiles.toJson(problem));
  }

  private double match(int students) {
    String file = generated(students);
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

  /** Formulas about the outcomes of DA and TTC, beside the time to find those. */
  void formulas(List<String> files) {
    bench.header(List.of("Work", "Median of " + REPEATS, "Ratio"));
    for (String file : files) {
      double match = median(() -> bench.farsight(MINUTE, "match", file, "--mechanism", "ttc,da"));
      row("`match` with ttc and da: " + Path.of(file).getFileName(), match, match);
      for (String formula :
          List.of(
              "count student i: prefers(i, ttc(i), da(i))",
              "alone(ttc) and not in_stable_set(da)")) {
        row("`" + formula + "`", median(() -> bench.farsight(MINUTE, "ask", file, formula)), match);
      }
    }
  }

  /** Whether a stable set contains a mechanism's outcome, beside the time to find that outcome. */
  void stableSets(List<String> files) {
    bench.header(List.of("Problem", "Mechanism", "Answer", "`match`", "`--containing`", "Ratio"));
    for (String file : files.isEmpty() ? List.of(generated(10_000)) : files) {
      for (String mechanism : List.of("da", "eadam", "ia", "ttc", "da-school")) {
        Supplier<Measured> containing =
            () -> bench.farsight(MINUTE, "stable-sets", file, "--containing", mechanism);
        double match =
            median(() -> bench.farsight(MINUTE, "match", file, "--mechanism", mechanism));
        double sets = median(containing);
        bench.row(
            List.of(
                Path.of(file).getFileName(),
                mechanism,
                verdict(containing.get()),
                seconds(match),
                seconds(sets),
                String.format(Locale.ROOT, "%.1f", sets / match)));
      }
    }
  }

  /**
   * Whether the mechanisms' outcomes are stable alone with myopic students, beside the time to find
   * those outcomes.
   */
  void myopic(List<String> files) {
    List<String> mechanisms = List.of("ttc", "da", "ia", "eadam");
    bench.header(
        Stream.concat(Stream.of("Problem", "Myopic", "`match`"), mechanisms.stream()).toList());
    for (String file :
        files.isEmpty() ? Stream.of(1_000, 3_000, 10_000).map(this::generated).toList() : files) {
      double match =
          median(
              () ->
                  bench.farsight(
                      MINUTE, "match", file, "--mechanism", String.join(",", mechanisms)));
      for (String share : files.isEmpty() ? List.of("0.1") : List.of("0.001", "0.1", "0.5")) {
        Stream<String> cells =
            mechanisms.stream()
                .map(
                    it ->
                        bench.farsight(
                            MINUTE, "check-set", file, "--set", it, "--myopic-share", share))
                .map(run -> verdict(run) + ", " + seconds(run.seconds()));
        bench.row(
            Stream.concat(Stream.of(Path.of(file).getFileName(), share, seconds(match)), cells)
                .toList());
      }
    }
  }

  private static String verdict(Measured run) {
    return run.output().orElse("unknown").replaceFirst("(?s):.*", "").toLowerCase(Locale.ROOT);
  }
}
