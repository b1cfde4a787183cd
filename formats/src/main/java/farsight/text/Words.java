package farsight.text;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.mechanism.Waivers;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Names for the students, places and matchings of one problem. */
public final class Words {
  /** Up to so many students, a matching is spelt out in a sentence. */
  private static final int FEW_STUDENTS = 12;

  /** Above so many students, only the quick mechanisms are run to label a matching. */
  private static final int MANY_STUDENTS = 1_000;

  /** So many of the students who set a large matching apart are named in a sentence. */
  private static final int DIFFERENCES = 6;

  private final Problem problem;
  private final Waivers waivers;
  private final Map<StandardMechanism, Matching> outcomes;
  private final Optional<Function<Matching, String>> names;

  public Words(Problem problem) {
    this(problem, Waivers.ALL);
  }

  public Words(Problem problem, Waivers waivers) {
    this(problem, waivers, new EnumMap<>(StandardMechanism.class), Optional.empty());
  }

  private Words(
      Problem problem,
      Waivers waivers,
      Map<StandardMechanism, Matching> outcomes,
      Optional<Function<Matching, String>> names) {
    this.waivers = waivers;
    this.problem = problem;
    this.outcomes = outcomes;
    this.names = names;
  }

  /** The same words, but with these names for the matchings in a sentence. */
  public Words naming(Function<Matching, String> other) {
    return new Words(problem, waivers, outcomes, Optional.of(other));
  }

  public Problem problem() {
    return problem;
  }

  public Waivers waivers() {
    return waivers;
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
    return String.join(", ", mechanisms(matching));
  }

  /** The first of the mechanisms that give this matching. */
  public Optional<String> mechanism(Matching matching) {
    return mechanisms(matching).stream().findFirst();
  }

  private List<String> mechanisms(Matching matching) {
    return tiers().stream()
        .map(
            tier ->
                tier.stream()
                    .filter(it -> outcome(it).equals(matching))
                    .map(StandardMechanism::id)
                    .toList())
        .filter(ids -> !ids.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /**
   * Why the matching bears the name of a mechanism that is not one of the main ones, if it does.
   */
  public Optional<String> coincidence(Matching matching) {
    return mechanism(matching)
        .filter(id -> tiers().get(0).stream().noneMatch(it -> it.id().equals(id)))
        .map(
            id ->
                "A matching that you gave is marked %s, because the mechanism %s%s happens to give it too."
                    .formatted(
                        id,
                        id,
                        id.equals(StandardMechanism.SD.id()) ? " (serial dictatorship)" : ""));
  }

  /** The main mechanisms, and then those that are tried only if none of them fits. */
  private List<List<StandardMechanism>> tiers() {
    List<StandardMechanism> all = List.of(StandardMechanism.values());
    int main = all.indexOf(StandardMechanism.ETTC_IMMEDIATE);
    return problem.studentCount() > MANY_STUDENTS
        ? List.of(List.of(StandardMechanism.TTC, StandardMechanism.DA, StandardMechanism.IA))
        : List.of(all.subList(0, main), all.subList(main, all.size()));
  }

  private Matching outcome(StandardMechanism mechanism) {
    return outcomes.computeIfAbsent(
        mechanism, it -> it.trace(problem, waivers, Budget.unlimited()).outcome());
  }

  /** Such as "the outcome of da" or "the empty matching", if the matching has such a name. */
  public Optional<String> name(Matching matching) {
    List<String> ids = mechanisms(matching);
    return ids.isEmpty()
        ? Optional.of("the empty matching").filter(it -> placed(matching) == 0)
        : Optional.of("the outcome of " + list(ids, ids.size()));
  }

  /**
   * How a matching differs from the nearest that has a {@link #name}. If more students differ than
   * can be shown, one that the reader has seen may be nearer.
   */
  public Difference difference(Matching matching, int shown, List<Matching> seen) {
    Difference named =
        nearest(
            matching,
            Stream.concat(
                tiers().get(0).stream().map(this::outcome), Stream.of(Matching.empty(problem))));
    return named.size() <= shown
        ? named
        : nearest(matching, Stream.concat(Stream.of(named.base()), seen.stream()));
  }

  private static Difference nearest(Matching matching, Stream<Matching> bases) {
    return bases
        .map(base -> Difference.of(base, matching))
        .min(Comparator.comparingInt(Difference::size))
        .orElseThrow();
  }

  /** The short name of a base that {@link #difference} chose for its name. */
  public String base(Difference difference) {
    return mechanism(difference.base())
        .map(id -> "the outcome of " + id)
        .orElse("the empty matching");
  }

  /** Such as " except for [i1:s2,i3:-]". */
  public String exceptions(Difference difference, int shown) {
    return difference.except(shown)
        + difference.students().stream()
            .limit(shown)
            .map(i -> student(i) + ":" + cell(difference.matching().place(i)))
            .collect(Collectors.joining(",", "[", shown < difference.size() ? ",...]" : "]"));
  }

  /** As a user would type it. */
  public String pairs(Matching matching) {
    return IntStream.range(0, problem.studentCount())
        .mapToObj(i -> student(i) + ":" + cell(matching.place(i)))
        .collect(Collectors.joining(","));
  }

  /** In a sentence: a small matching's pairs, and a large one's name or how it differs from one. */
  public String matching(Matching matching) {
    if (names.isPresent()) {
      return names.get().apply(matching);
    } else if (isSmall()) {
      return spelt(matching);
    }
    return name(matching)
        .orElseGet(
            () -> {
              Difference difference = difference(matching, DIFFERENCES, List.of());
              return base(difference) + exceptions(difference, DIFFERENCES);
            });
  }

  /** All the pairs, and the label. */
  public String spelt(Matching matching) {
    String label = label(matching);
    return "[" + pairs(matching) + "]" + (label.isEmpty() ? "" : " (" + label + ")");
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

  /** Words of Farsight's own, as they begin a sentence. */
  public static String capitalized(String words) {
    return Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }
}
