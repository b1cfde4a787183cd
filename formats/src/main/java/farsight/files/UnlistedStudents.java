package farsight.files;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.files.ReadOptions.Unlisted;
import farsight.input.Lottery;
import farsight.json.Ceiling;
import farsight.json.Node;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Deals with the students who find a school acceptable that does not list them. */
final class UnlistedStudents {
  private UnlistedStudents() {}

  static Problem settle(Problem problem, Node place, ReadOptions options) {
    if (options.unlisted().isEmpty()) {
      warn(problem, options);
    }
    Unlisted choice =
        options.unlisted().orElse(options.lottery().isPresent() ? Unlisted.TIE : Unlisted.LAST);
    Problem listed = choice == Unlisted.STRIKE ? struck(problem) : problem;
    boolean tied =
        choice == Unlisted.TIE || (choice == Unlisted.STRIKE && options.lottery().isPresent());
    return tied ? drawn(listed, place, options.lottery()) : listed;
  }

  private static void warn(Problem problem, ReadOptions options) {
    long pairs = count(problem);
    if (pairs > 0) {
      options
          .warnings()
          .accept(
              firstPair(problem)
                  + (pairs == 1 ? "" : " (one of " + pairs + " such pairs)")
                  + "; --unlisted strike takes such schools off the lists, and --unlisted %s accepts this"
                      .formatted(options.lottery().isPresent() ? "tie" : "last"));
    }
  }

  /**
   * Each side's lists are read in turn, since a look into the other side's for every entry would
   * miss the cache.
   */
  private static long count(Problem problem) {
    int[][] applicants = new int[problem.schoolCount()][0];
    int[] counts = new int[applicants.length];
    for (int i = 0; i < problem.studentCount(); i++) {
      addApplicant(problem, i, applicants, counts);
    }
    int[] listedBy = new int[problem.studentCount()];
    long pairs = 0;
    for (int s = 0; s < applicants.length; s++) {
      for (int i : problem.priorityList(s)) {
        listedBy[i] = s + 1;
      }
      for (int k = 0; k < counts[s]; k++) {
        pairs += listedBy[applicants[s][k]] == s + 1 ? 0 : 1;
      }
    }
    return pairs;
  }

  private static void addApplicant(Problem problem, int student, int[][] applicants, int[] counts) {
    for (int rank = 0; problem.placeAt(student, rank) != UNASSIGNED; rank++) {
      int s = problem.placeAt(student, rank);
      if (counts[s] == applicants[s].length) {
        applicants[s] = Arrays.copyOf(applicants[s], 2 * counts[s] + 1);
      }
      applicants[s][counts[s]++] = student;
    }
  }

  private static String firstPair(Problem problem) {
    return IntStream.range(0, problem.studentCount())
        .boxed()
        .flatMap(
            i ->
                Arrays.stream(problem.preferenceList(i))
                    .takeWhile(s -> s != UNASSIGNED)
                    .filter(s -> !problem.lists(s, i))
                    .mapToObj(
                        s ->
                            "student \"%s\" lists school \"%s\", which does not list her, so she ranks last there"
                                .formatted(problem.studentName(i), problem.schoolName(s))))
        .findFirst()
        .orElseThrow();
  }

  /** Every school ranks every student, since priority counts even at a school she does not list. */
  private static Problem drawn(Problem problem, Node place, Optional<Lottery> lottery) {
    OptionalInt tied =
        IntStream.range(0, problem.schoolCount())
            .filter(s -> problem.priorityList(s).length < problem.studentCount() - 1)
            .findFirst();
    if (tied.isEmpty()) {
      return problem;
    } else if (lottery.isEmpty()) {
      throw place.error(
          "school \"%s\" has a tie between the students that it does not list; to break ties, give --tie-break lottery --seed S",
          problem.schoolName(tied.getAsInt()));
    } else if ((long) problem.studentCount() * problem.schoolCount() > Ceiling.ENTRIES.most()) {
      throw place.error(
          "with every student drawn at every school, %s; --unlisted last leaves those whom a school does not list in declared order",
          Ceiling.ENTRIES.complaint());
    }
    return with(
        problem,
        problem::preferenceList,
        s -> {
          IntStream unlisted =
              IntStream.range(0, problem.studentCount()).filter(i -> !problem.lists(s, i));
          int[] last = lottery.get().ordered(unlisted, problem.schoolName(s), problem::studentName);
          return IntStream.concat(Arrays.stream(problem.priorityList(s)), Arrays.stream(last))
              .toArray();
        });
  }

  private static Problem struck(Problem problem) {
    return with(
            problem,
            i ->
                Arrays.stream(problem.preferenceList(i))
                    .filter(s -> !problem.prefers(i, s, UNASSIGNED) || problem.lists(s, i))
                    .toArray(),
            problem::priorityList)
        .withTies(
            problem
                .ties()
                .among((i, s) -> !problem.prefers(i, s, UNASSIGNED) || problem.lists(s, i)));
  }

  private static Problem with(
      Problem problem, IntFunction<int[]> preferences, IntFunction<int[]> priorities) {
    int students = problem.studentCount();
    int schools = problem.schoolCount();
    return Problem.of(
            IntStream.range(0, students).mapToObj(problem::studentName).toList(),
            IntStream.range(0, schools).mapToObj(problem::schoolName).toList(),
            IntStream.range(0, students).mapToObj(preferences).toArray(int[][]::new),
            IntStream.range(0, schools).map(problem::capacity).toArray(),
            IntStream.range(0, schools).mapToObj(priorities).toArray(int[][]::new))
        .withName(problem.name())
        .withTies(problem.ties());
  }
}
