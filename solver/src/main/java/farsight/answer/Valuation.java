package farsight.answer;

import farsight.problem.Matching;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A value for each variable of a quantifier, in the order in which they were written. */
public record Valuation(Map<String, Value> values) implements Comparable<Valuation> {
  public Valuation {
    values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
  }

  /** The value of one variable. */
  public sealed interface Value {}

  /** A student, by her number. */
  public record Student(int student) implements Value {}

  /** A school by its number, or {@link Matching#UNASSIGNED}. */
  public record Place(int place) implements Value {}

  /** A matching. */
  public record Assignment(Matching matching) implements Value {}

  /** The members of a farsighted stable set, sorted. */
  public record StableSet(List<Matching> members) implements Value {
    public StableSet {
      members = members.stream().sorted().toList();
    }
  }

  /** Orders those of one quantifier by the first variable, then by the second, and so on. */
  @Override
  public int compareTo(Valuation other) {
    return Arrays.compare(
        values.values().stream().map(Valuation::digits).toArray(int[][]::new),
        other.values.values().stream().map(Valuation::digits).toArray(int[][]::new),
        Arrays::compareUnsigned);
  }

  private static int[] digits(Value value) {
    if (value instanceof Student it) {
      return new int[] {it.student()};
    } else if (value instanceof Place it) {
      return new int[] {it.place()};
    }
    List<Matching> matchings =
        value instanceof Assignment it ? List.of(it.matching()) : ((StableSet) value).members();
    return matchings.stream().flatMapToInt(it -> IntStream.of(it.places())).toArray();
  }
}
