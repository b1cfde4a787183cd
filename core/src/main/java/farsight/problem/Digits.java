package farsight.problem;

import static farsight.problem.Matching.UNASSIGNED;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The short notation for small problems and matchings, with one digit for each student or school.
 */
@Internal
public final class Digits {
  private Digits() {}

  /**
   * A problem from lists separated by spaces, such as "21 12 21", capacities such as "21", and
   * priorities such as "123 231". A "-" in a student's list marks being unassigned.
   */
  public static Problem problem(String preferences, String capacities, String priorities) {
    return Problem.of(
        lists(preferences), capacities.chars().map(c -> c - '0').toArray(), lists(priorities));
  }

  /** A matching from the students' schools in turn, such as "11-2". */
  public static Matching matching(Problem problem, String schools) {
    return Matching.of(problem, numbers(schools));
  }

  /** Matchings separated by spaces. */
  public static List<Matching> matchings(Problem problem, String list) {
    return Arrays.stream(lists(list)).map(places -> Matching.of(problem, places)).toList();
  }

  public static String of(Matching matching) {
    return matching.toString().replace(" ", "");
  }

  /** The capacities, the students' lists and the schools' lists. */
  public static String of(Problem problem) {
    return "[capacities %s; lists %s; priorities %s]"
        .formatted(
            IntStream.range(0, problem.schoolCount())
                .mapToObj(s -> Integer.toString(problem.capacity(s)))
                .collect(Collectors.joining(" ")),
            digits(IntStream.range(0, problem.studentCount()).mapToObj(problem::preferenceList)),
            digits(IntStream.range(0, problem.schoolCount()).mapToObj(problem::priorityList)));
  }

  private static String digits(Stream<int[]> lists) {
    return lists
        .map(
            list ->
                Arrays.stream(list)
                    .mapToObj(k -> k == UNASSIGNED ? "-" : Integer.toString(k + 1))
                    .collect(Collectors.joining()))
        .map(list -> list.isEmpty() ? "-" : list)
        .collect(Collectors.joining(" "));
  }

  /** One of the paper's Examples 1 to 4. */
  public static Problem example(int number) {
    Problem problem =
        switch (number) {
          case 1 -> problem("123 123 213 132", "211", "1342 1243 2341");
          case 2 -> problem("21 12 21", "21", "123 231");
          case 3 -> problem("21 12 21 3", "211", "4123 2314 4");
          case 4 -> problem("123 312 213 231", "211", "2413 1234 1423");
          default -> throw new IllegalArgumentException("the paper has no Example " + number);
        };
    return problem.withName("Example " + number);
  }

  private static int[][] lists(String text) {
    return Arrays.stream(text.split(" ", -1)).map(Digits::numbers).toArray(int[][]::new);
  }

  private static int[] numbers(String digits) {
    return digits.chars().map(c -> c == '-' ? UNASSIGNED : c - '1').toArray();
  }
}
