package farsight.text;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.mechanism.StandardMechanism;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Names for the students, places and matchings of one problem. */
public final class Words {
  /** Up to so many students, a matching is spelt out in a sentence. */
  private static final int FEW_STUDENTS = 12;

  /** Above so many students, only the quick mechanisms are run to label a matching. */
  private static final int MANY_STUDENTS = 1_000;

  private final Problem problem;
  private final Map<StandardMechanism, Matching> outcomes = new EnumMap<>(StandardMechanism.class);

  public Words(Problem problem) {
    this.problem = problem;
  }

  public Problem problem() {
    return problem;
  }

  public String student(int student) {
    return problem.studentName(student);
  }

  public List<String> students(Collection<Integer> students) {
    return students.stream().map(this::student).toList();
  }

  /** In a sentence. */
  public String place(int place) {
    return place == UNASSIGNED ? "no school" : problem.schoolName(place);
  }

  /** Such as "i1 from s2 to s1". */
  public String transfer(Efficiency.Transfer transfer) {
    return student(transfer.student())
        + " from "
        + place(transfer.from())
        + " to "
        + place(transfer.to());
  }

  /** In a table. */
  public String cell(int place) {
    return place == UNASSIGNED ? "-" : problem.schoolName(place);
  }

  /** The mechanisms that give this matching, such as "ttc, fct", or "" if none does. */
  public String label(Matching matching) {
    List<StandardMechanism> all = List.of(StandardMechanism.values());
    int main = all.indexOf(StandardMechanism.ETTC_IMMEDIATE);
    if (problem.studentCount() > MANY_STUDENTS) {
      return label(
          matching, List.of(StandardMechanism.TTC, StandardMechanism.DA, StandardMechanism.IA));
    }
    String label = label(matching, all.subList(0, main));
    return label.isEmpty() ? label(matching, all.subList(main, all.size())) : label;
  }

  private String label(Matching matching, List<StandardMechanism> mechanisms) {
    return mechanisms.stream()
        .filter(
            it ->
                outcomes
                    .computeIfAbsent(it, mechanism -> mechanism.apply(problem))
                    .equals(matching))
        .map(StandardMechanism::id)
        .collect(Collectors.joining(", "));
  }

  /** As a user would type it. */
  public String pairs(Matching matching) {
    return IntStream.range(0, problem.studentCount())
        .mapToObj(i -> student(i) + ":" + cell(matching.place(i)))
        .collect(Collectors.joining(","));
  }

  /** In a sentence: the pairs of a small matching or the size of a large one, and its label. */
  public String matching(Matching matching) {
    String label = label(matching);
    return (isSmall()
            ? "[" + pairs(matching) + "]"
            : "a matching that places " + count(placed(matching), "student"))
        + (label.isEmpty() ? "" : " (" + label + ")");
  }

  public boolean isSmall() {
    return problem.studentCount() <= FEW_STUDENTS;
  }

  public static long placed(Matching matching) {
    return Arrays.stream(matching.places()).filter(place -> place != UNASSIGNED).count();
  }

  /** Such as "1 move" or "3 moves". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as "a, b and c", or "a, b and 5 more" if only two may be shown. */
  public static String list(List<String> items, int shown) {
    if (shown < items.size()) {
      return String.join(", ", items.subList(0, shown))
          + " and "
          + (items.size() - shown)
          + " more";
    }
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
