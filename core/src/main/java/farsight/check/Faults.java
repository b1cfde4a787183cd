package farsight.check;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Faults that all checkers share. A certificate may hold any number, so none is trusted. */
final class Faults {
  private Faults() {}

  /** No fault if the claim holds, and otherwise the clause with these values in it. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a new dependency.
  static Optional<String> unless(boolean holds, String clause, Object... values) {
    return holds ? Optional.empty() : Optional.of(clause.formatted(values));
  }

  /** The fault of the first item that has one. */
  static <T> Optional<String> first(Collection<T> items, Function<T, Optional<String>> fault) {
    return items.stream().map(fault).flatMap(Optional::stream).findFirst();
  }

  static Optional<String> ofStudent(Problem problem, int student) {
    return unless(
        student >= 0 && student < problem.studentCount(), "there is no student number %s", student);
  }

  /**
   * The fault in the claim that these groups, such as rounds, hold every student once, and that
   * none is empty.
   */
  static Optional<String> ofPartition(Problem problem, List<List<Integer>> groups, String group) {
    List<Integer> listed = groups.stream().flatMap(List::stream).toList();
    int n = problem.studentCount();
    return first(listed, i -> ofStudent(problem, i))
        .or(
            () ->
                unless(
                    listed.size() == n && Set.copyOf(listed).size() == n,
                    "the %ss do not list every student once",
                    group))
        .or(() -> unless(groups.stream().noneMatch(List::isEmpty), "a %s is empty", group));
  }

  static Optional<String> ofSchool(Problem problem, int school) {
    return unless(
        school >= 0 && school < problem.schoolCount(), "there is no school number %s", school);
  }

  /** The fault in the claim that the student prefers a place to the one that she has. */
  static Optional<String> ofWish(Problem problem, Matching matching, int student, int place) {
    return ofStudent(problem, student)
        .or(() -> place == UNASSIGNED ? Optional.empty() : ofSchool(problem, place))
        .or(
            () ->
                unless(
                    problem.prefers(student, place, matching.place(student)),
                    "%s does not prefer %s to her place",
                    problem.studentName(student),
                    place == UNASSIGNED ? "being unassigned" : problem.schoolName(place)));
  }
}
