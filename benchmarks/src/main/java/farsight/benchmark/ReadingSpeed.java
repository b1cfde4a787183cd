package farsight.benchmark;

import farsight.files.ProblemFiles;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** How long {@code match} takes on a large file, beside the time that Python takes to parse it. */
record ReadingSpeed(Bench bench) {
  private static final int SCHOOLS = 1_000;
  private static final int LIST_LENGTH = 12;
  private static final int REPEATS = 5;
  private static final double ALLOWED_SECONDS = 300;

  void run(List<Integer> sizes) {
    if (!Measured.isInstalled("python3")) {
      bench.out().println("Skipping this, as python3 is not installed.");
      return;
    }
    bench.header(List.of("Students", "`match --mechanism da`", "`json.load`", "Ratio"));
    for (int students : sizes) {
      Problem problem =
          RandomProblems.generate(
              students,
              RandomProblems.evenCapacities(students, SCHOOLS),
              LIST_LENGTH,
              0,
              RandomProblems.draw(1, 0));
      String file = bench.file("problem.json", ProblemFiles.toJson(problem));
      Measured own =
          median(
              () -> bench.farsight(ALLOWED_SECONDS, "match", file, "--mechanism", "da"), "stable");
      List<String> load =
          List.of("python3", "-c", "import json, sys; print(*json.load(open(sys.argv[1])))", file);
      Measured python =
          median(() -> Measured.run(load, ALLOWED_SECONDS, bench.scratch()), "students");
      bench.row(
          List.of(
              String.format(Locale.ROOT, "%,d", students),
              shown(own),
              shown(python),
              String.format(Locale.ROOT, "%.1f", own.seconds() / python.seconds())));
    }
  }

  /** A run that failed, and so did not print the expected word, must not pass for a quick one. */
  private static Measured median(Supplier<Measured> run, String expected) {
    List<Measured> runs =
        Stream.generate(run)
            .limit(REPEATS)
            .sorted(Comparator.comparingDouble(Measured::seconds))
            .toList();
    if (!runs.stream().allMatch(it -> it.output().orElse("").contains(expected))) {
      throw new IllegalStateException("a run failed, or took too long");
    }
    return runs.get(REPEATS / 2);
  }

  private static String shown(Measured run) {
    return String.format(Locale.ROOT, "%.2f s, %d MB", run.seconds(), run.megabytes());
  }
}
