package farsight.sweep;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What was counted before a position. All counts are of labelled profiles.
 *
 * @param profiles those covered
 * @param problems those of them that meet the conditions
 * @param failures those problems on which the claim fails
 * @param items the profiles divided under names of one line each, if the job itemizes them
 */
public record Tally(
    long position, long profiles, long problems, long failures, Map<String, Long> items)
    implements Serializable {
  public Tally {
    items = Map.copyOf(items);
  }

  public Tally(long position, long profiles, long problems, long failures) {
    this(position, profiles, problems, failures, Map.of());
  }

  public static Tally startingAt(long position) {
    return new Tally(position, 0, 0, 0);
  }

  /** This tally, followed by that of the range which begins where this one ends. */
  public Tally then(Tally later) {
    Map<String, Long> both = new HashMap<>(items);
    later.items.forEach((name, count) -> both.merge(name, count, Long::sum));
    return new Tally(
        later.position,
        profiles + later.profiles,
        problems + later.problems,
        failures + later.failures,
        both);
  }

  /** The items whose names begin so, by the rest of their names. */
  public Map<String, Long> under(String prefix) {
    return items.entrySet().stream()
        .filter(it -> it.getKey().startsWith(prefix))
        .collect(
            Collectors.toMap(it -> it.getKey().substring(prefix.length()), Map.Entry::getValue));
  }
}
