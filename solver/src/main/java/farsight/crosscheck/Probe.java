package farsight.crosscheck;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.Subproblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One question for the engines.
 *
 * @param matchings the ends of a path, the start of φ, or members of a set
 * @param maxLength bounds a question on paths
 * @param formulas a question, or the condition on a path and then any objective
 */
public record Probe(
    Kind kind,
    Problem problem,
    Rules rules,
    List<Matching> matchings,
    OptionalInt maxLength,
    List<String> formulas) {
  public Probe(
      Kind kind, Problem problem, Rules rules, List<Matching> matchings, OptionalInt maxLength) {
    this(kind, problem, rules, matchings, maxLength, List.of());
  }

  /** The kinds of question. Only a shortest path is asked for its length. */
  public enum Kind {
    PATH,
    SHORTEST_PATH,
    REACH,
    REACH_TO,
    FARTHEST,
    CHECK_SET,
    STABLE_SETS,
    MECHANISMS,
    FORMULA,
    CONDITIONED_PATH
  }

  Matching from() {
    return matchings.get(0);
  }

  Matching to() {
    return matchings.get(1);
  }

  int longest() {
    return maxLength.orElse(Integer.MAX_VALUE);
  }

  boolean isOnePath() {
    return kind == Kind.PATH || kind == Kind.SHORTEST_PATH;
  }

  boolean asksForPath() {
    return isOnePath() || kind == Kind.REACH_TO || kind == Kind.FARTHEST;
  }

  /** The same question, with the students and the schools declared in the opposite order. */
  Probe reversed() {
    int n = problem.studentCount();
    int m = problem.schoolCount();
    IntUnaryOperator student = i -> n - 1 - i;
    IntUnaryOperator place = s -> s == UNASSIGNED ? s : m - 1 - s;
    // The lists are written out, since what they leave out is ranked in declared order.
    Problem other =
        Problem.of(
            IntStream.range(0, n)
                .map(student)
                .mapToObj(
                    i ->
                        IntStream.rangeClosed(0, m)
                            .map(rank -> problem.placeAt(i, rank))
                            .map(place)
                            .toArray())
                .toArray(int[][]::new),
            IntStream.range(0, m).map(place).map(problem::capacity).toArray(),
            IntStream.range(0, m)
                .map(place)
                .mapToObj(
                    s ->
                        IntStream.range(0, n)
                            .map(rank -> problem.studentAt(s, rank))
                            .map(student)
                            .toArray())
                .toArray(int[][]::new));
    return new Probe(
        kind,
        other,
        rules.withMyopic(other, rules.myopic().stream().map(student::applyAsInt).toList()),
        matchings.stream()
            .map(
                it ->
                    Matching.of(
                        other,
                        IntStream.range(0, n).map(student).map(it::place).map(place).toArray()))
            .toList(),
        maxLength,
        formulas);
  }

  /** The same question with one student, school, seat or entry of a list less. */
  Stream<Probe> smaller() {
    int n = problem.studentCount();
    int m = problem.schoolCount();
    return Stream.of(
            IntStream.range(0, n > 1 ? n : 0).mapToObj(i -> without(i, m, m)),
            IntStream.range(0, m > 1 ? m : 0).mapToObj(s -> without(n, s, m)),
            IntStream.range(0, m)
                .filter(s -> problem.capacity(s) > 0)
                .mapToObj(s -> without(n, m, s)),
            IntStream.range(0, n)
                .filter(i -> problem.preferenceList(i).length > 0)
                .mapToObj(this::withShorterList))
        .flatMap(probes -> probes);
  }

  private Probe withShorterList(int student) {
    int[] list = problem.preferenceList(student);
    return new Probe(
        kind,
        problem.withPreferences(student, Arrays.copyOf(list, list.length - 1)),
        rules,
        matchings,
        maxLength,
        formulas);
  }

  /** Drops a student, a school, and a seat of a school. A number past the last drops nothing. */
  private Probe without(int student, int school, int shrunk) {
    int[] students = IntStream.range(0, problem.studentCount()).filter(i -> i != student).toArray();
    int[] schools = IntStream.range(0, problem.schoolCount()).filter(s -> s != school).toArray();
    Problem smaller =
        Subproblems.without(
            problem,
            student,
            school,
            s -> Math.min(problem.capacity(s), students.length + 1) - (s == shrunk ? 1 : 0));
    List<Matching> projected = new ArrayList<>();
    for (Matching matching : matchings) {
      int[] taken = new int[schools.length];
      int[] places = new int[students.length];
      for (int i = 0; i < places.length; i++) {
        int s = Arrays.binarySearch(schools, matching.place(students[i]));
        places[i] = s >= 0 && taken[s]++ < smaller.capacity(s) ? s : UNASSIGNED;
      }
      projected.add(Matching.of(smaller, places));
    }
    List<Integer> myopic =
        rules.myopic().stream()
            .map(i -> Arrays.binarySearch(students, i))
            .filter(i -> i >= 0)
            .toList();
    return new Probe(
        kind, smaller, rules.withMyopic(smaller, myopic), projected, maxLength, formulas);
  }
}
