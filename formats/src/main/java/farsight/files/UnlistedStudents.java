package farsight.files;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Problem;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Deals with the students who find a school acceptable that does not list them. */
final class UnlistedStudents {
  private UnlistedStudents() {}

  static Problem settle(Problem problem, ReadOptions options) {
    if (options.unlisted().isEmpty()) {
      warn(problem, options.warnings());
    }
    return options.unlisted().equals(Optional.of(ReadOptions.Unlisted.STRIKE))
        ? struck(problem)
        : problem;
  }

  private static void warn(Problem problem, Consumer<String> warnings) {
    String first = "";
    long pairs = 0;
    for (int i = 0; i < problem.studentCount(); i++) {
      for (int rank = 0; problem.placeAt(i, rank) != UNASSIGNED; rank++) {
        int s = problem.placeAt(i, rank);
        if (!problem.lists(s, i) && pairs++ == 0) {
          first =
              "student \"%s\" lists school \"%s\", which does not list her, so she ranks last there"
                  .formatted(problem.studentName(i), problem.schoolName(s));
        }
      }
    }
    if (pairs > 0) {
      warnings.accept(
          first
              + (pairs == 1 ? "" : " (one of " + pairs + " such pairs)")
              + "; --unlisted strike takes such schools off the lists, and --unlisted last accepts this");
    }
  }

  private static Problem struck(Problem problem) {
    int[][] preferences = new int[problem.studentCount()][];
    Arrays.setAll(
        preferences,
        i ->
            Arrays.stream(problem.preferenceList(i))
                .filter(s -> !problem.prefers(i, s, UNASSIGNED) || problem.lists(s, i))
                .toArray());
    int schools = problem.schoolCount();
    return Problem.of(
            preferences,
            IntStream.range(0, schools).map(problem::capacity).toArray(),
            IntStream.range(0, schools).mapToObj(problem::priorityList).toArray(int[][]::new))
        .withNames(
            IntStream.range(0, preferences.length).mapToObj(problem::studentName).toList(),
            IntStream.range(0, schools).mapToObj(problem::schoolName).toList())
        .withName(problem.name());
  }
}
