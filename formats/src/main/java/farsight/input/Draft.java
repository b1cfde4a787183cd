package farsight.input;

import farsight.json.Ceiling;
import farsight.json.Node;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.Ties;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * A problem as any form of input gives it: by name, unchecked, and with nested lists for ties.
 *
 * @param preferences declares the students, in order
 * @param priorities may leave out a school that lists nobody
 * @param capacities declares the schools, in order
 * @param ties by student, those that a lottery has broken already
 */
public record Draft(
    String name,
    Map<String, Node> preferences,
    Map<String, Node> priorities,
    Map<String, Node> capacities,
    Map<String, Node> ties) {

  public static final String HAS_CAPACITIES =
      "it has capacities of its own, so --capacity does not apply";

  public Draft(
      String name,
      Map<String, Node> preferences,
      Map<String, Node> priorities,
      Map<String, Node> capacities) {
    this(name, preferences, priorities, capacities, Map.of());
  }

  /** A school's own capacity or the one for all, of which there must be just one. */
  public static Node capacity(Optional<Node> own, Node school, OptionalInt uniform) {
    if (own.isPresent() && uniform.isPresent()) {
      throw own.get().error(HAS_CAPACITIES);
    } else if (own.isEmpty() && uniform.isEmpty()) {
      throw school.error(
          "school \"%s\" has no \"capacity\"; for input without capacities, give --capacity Q",
          school.name(""));
    }
    return own.orElseGet(() -> school.holding(BigDecimal.valueOf(uniform.getAsInt())));
  }

  /** Checks the names, and breaks the ties. Without a lottery, a tie is an error. */
  public Problem resolve(Optional<Lottery> lottery, boolean firstOfRepeats) {
    requireSize();
    Side students = new Side("student", preferences.keySet(), firstOfRepeats);
    Side schools = new Side("school", capacities.keySet(), firstOfRepeats);
    List<int[]> byStudent = new ArrayList<>();
    Map<Integer, List<List<Integer>>> broken = new HashMap<>();
    preferences.forEach(
        (student, list) ->
            byStudent.add(
                schools.order(
                    "student \"" + student + "\"",
                    list,
                    lottery.map(it -> it.drawOfStudent(student)),
                    tie ->
                        groups(broken, byStudent.size())
                            .add(Arrays.stream(tie).boxed().toList()))));
    List<int[]> bySchool = new ArrayList<>();
    int[] seats = new int[capacities.size()];
    capacities.forEach(
        (school, capacity) -> {
          String owner = "school \"" + school + "\"";
          seats[bySchool.size()] = capacity.whole("the capacity of " + owner, 0);
          Node list = priorities.getOrDefault(school, capacity.holding(List.of()));
          bySchool.add(
              students.order(owner, list, lottery.map(it -> it.drawOfSchool(school)), tie -> {}));
        });
    Problem problem =
        Problem.of(
                students.names(),
                schools.names(),
                byStudent.toArray(int[][]::new),
                seats,
                bySchool.toArray(int[][]::new))
            .withName(name);
    ties.forEach(
        (student, own) -> {
          int i = MatchingJson.student(problem, own.holding(student));
          own.array("the ties of student \"" + student + "\"")
              .forEach(tie -> groups(broken, i).add(group(problem, i, tie)));
        });
    return problem.withTies(new Ties(broken).among((i, s) -> true));
  }

  private static List<List<Integer>> groups(Map<Integer, List<List<Integer>>> ties, int student) {
    return ties.computeIfAbsent(student, it -> new ArrayList<>());
  }

  /** If its schools are not neighbours, her list has been changed since the lottery. */
  private static List<Integer> group(Problem problem, int student, Node tie) {
    List<Integer> schools =
        tie.array("a tie").stream().map(it -> MatchingJson.place(problem, it)).toList();
    IntSummaryStatistics ranks =
        schools.stream()
            .mapToInt(s -> problem.preferenceRank(student, s))
            .distinct()
            .summaryStatistics();
    if (schools.contains(Matching.UNASSIGNED)
        || ranks.getCount() != schools.size()
        || ranks.getMax() - ranks.getMin() + 1 != schools.size()) {
      throw tie.error(
          "a tie must name schools that follow each other in the list of student \"%s\", each once",
          problem.studentName(student));
    }
    return schools;
  }

  /** Lists may be shared, so a small file can stand for a huge problem. */
  private void requireSize() {
    for (Node list : preferences.values()) {
      Ceiling.STUDENTS.check(preferences.size(), list);
    }
    for (Node capacity : capacities.values()) {
      Ceiling.SCHOOLS.check(capacities.size(), capacity);
    }
    long entries = 0;
    for (Map<String, Node> lists : List.of(preferences, priorities)) {
      for (Node list : lists.values()) {
        entries += entries(list);
        Ceiling.ENTRIES.check(entries, list);
      }
    }
  }

  /** The names in a list and in its ties. */
  public static Stream<Node> names(Node list) {
    return list.isArray()
        ? list.array("a list").stream().flatMap(Draft::items).filter(it -> !it.isNull())
        : Stream.of(list);
  }

  private static Stream<Node> items(Node entry) {
    return entry.isArray() ? entry.array("a tie").stream() : Stream.of(entry);
  }

  /** How many names a list holds. */
  public static int entries(Node list) {
    int entries = 0;
    if (list.value() instanceof List<?> items) {
      for (Object item : items) {
        entries += ((Node) item).value() instanceof List<?> tie ? tie.size() : 1;
      }
    }
    return entries;
  }
}
