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
 * @param items the profiles by what became of them, if the job itemizes them
 */
public record Tally(
    long position, long profiles, long problems, long failures, Map<Item, Long> items)
    implements Serializable {
  /**
   * What a profile is counted under.
   *
   * @param row the number of its population, from 0
   * @param cause on one line, the method that gave the verdict or the kind of limit that kept it
   *     open
   */
  public record Item(int row, Status verdict, String cause) implements Serializable {}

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
    Map<Item, Long> both = new HashMap<>(items);
    later.items.forEach((item, count) -> both.merge(item, count, Long::sum));
    return new Tally(
        later.position,
        profiles + later.profiles,
        problems + later.problems,
        failures + later.failures,
        both);
  }

  /** The profiles of a row that have this verdict, by cause. */
  public Map<String, Long> causes(int row, Status verdict) {
    return items.entrySet().stream()
        .filter(it -> it.getKey().row() == row && it.getKey().verdict() == verdict)
        .collect(Collectors.toMap(it -> it.getKey().cause(), Map.Entry::getValue));
  }
}
