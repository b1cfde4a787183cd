package farsight.files;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One problem, whose students and schools share numbers for names, written out in every form. */
record Spelt(Problem problem) {
  static Spelt random(int number) {
    Random random = RandomProblems.draw(11, number);
    int students = 1 + random.nextInt(7);
    int schools = 1 + random.nextInt(4);
    int[][] preferences = new int[students][];
    int[][] priorities = new int[schools][];
    Arrays.setAll(
        preferences,
        i ->
            Arrays.copyOf(
                RandomProblems.shuffled(0, schools, random), 1 + random.nextInt(schools)));
    Arrays.setAll(priorities, s -> RandomProblems.shuffled(0, students, random));
    return new Spelt(
        Problem.of(preferences, random.ints(schools, 0, 4).toArray(), priorities)
            .withNames(numbers(students), numbers(schools)));
  }

  private static List<String> numbers(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
  }

  private static String join(int count, String separator, IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(separator));
  }

  private static String names(int[] list, String separator) {
    return join(list.length, separator, k -> "" + (list[k] + 1));
  }

  private String students(String before, IntFunction<String> rest) {
    return join(problem.studentCount(), "", i -> before + (i + 1) + rest.apply(i) + "\n");
  }

  private String schools(String before, IntFunction<String> rest) {
    return join(problem.schoolCount(), "", s -> before + (s + 1) + rest.apply(s) + "\n");
  }

  String widePreferences() {
    return "student,"
        + join(problem.schoolCount(), ",", k -> "choice " + (k + 1))
        + "\n"
        + students("", i -> "," + names(problem.preferenceList(i), ","));
  }

  String widePriorities() {
    return "school,capacity,"
        + join(problem.studentCount(), ",", k -> "priority " + (k + 1))
        + "\n"
        + schools("", s -> "," + problem.capacity(s) + "," + names(problem.priorityList(s), ","));
  }

  /** Worst first, and with ranks that sort otherwise as text. */
  private static String ranked(int owner, int[] list) {
    return join(
        list.length,
        "",
        k ->
            (owner + 1)
                + ","
                + (list[list.length - 1 - k] + 1)
                + ","
                + 4 * (list.length - k)
                + "\n");
  }

  String longPreferences() {
    return "student,school,rank\n"
        + join(problem.studentCount(), "", i -> ranked(i, problem.preferenceList(i)));
  }

  String longPriorities() {
    return "school,student,rank\n"
        + join(problem.schoolCount(), "", s -> ranked(s, problem.priorityList(s)));
  }

  String capacities() {
    return "school,capacity\n" + schools("", s -> "," + problem.capacity(s));
  }

  private String matrix(BiFunction<Integer, Integer, String> score) {
    return ","
        + String.join(",", numbers(problem.schoolCount()))
        + "\n"
        + students("", i -> "," + join(problem.schoolCount(), ",", s -> score.apply(i, s)));
  }

  String studentScores() {
    return matrix(
        (i, s) ->
            problem.prefers(i, s, UNASSIGNED)
                ? 11 - problem.preferenceRank(i, s) + ".5"
                : i % 2 == 0 ? "0" : "");
  }

  String schoolScores() {
    return matrix((i, s) -> "" + 0.25 * (problem.studentCount() - 1 - problem.priorityRank(s, i)));
  }

  String residents() {
    return students("", i -> ": [" + names(problem.preferenceList(i), ", ") + "]");
  }

  String hospitals() {
    return schools("", s -> ": [" + names(problem.priorityList(s), ".0, ") + "]");
  }

  String seats() {
    return "{"
        + join(problem.schoolCount(), ", ", s -> "\"" + (s + 1) + ".0\": " + problem.capacity(s))
        + "}";
  }

  String yaml() {
    return "students:\n"
        + residents().indent(2)
        + "schools:\n"
        + schools(
            "  ",
            s ->
                ":\n    capacity: "
                    + problem.capacity(s)
                    + "\n    priority: ["
                    + names(problem.priorityList(s), ", ")
                    + "]");
  }

  String glasgow(String colon) {
    return problem.studentCount()
        + " "
        + problem.schoolCount()
        + "\n"
        + students("", i -> colon + " " + names(problem.preferenceList(i), " "))
        + schools(
            "",
            s ->
                colon
                    + " "
                    + problem.capacity(s)
                    + colon
                    + " "
                    + names(problem.priorityList(s), " "));
  }
}
