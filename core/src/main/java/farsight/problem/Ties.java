package farsight.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;

/**
 * The schools that students ranked equally, before a lottery ordered them. Only a comparison of
 * welfare heeds this.
 *
 * @param groups by student, for those who have any
 */
@Internal
public record Ties(Map<Integer, List<List<Integer>>> groups) {
  public static final Ties NONE = new Ties(Map.of());

  public Ties {
    groups = Map.copyOf(groups);
  }

  public List<List<Integer>> of(int student) {
    return groups.getOrDefault(student, List.of());
  }

  public boolean joins(int student, int place, int other) {
    return of(student).stream().anyMatch(group -> group.contains(place) && group.contains(other));
  }

  /** The ties that are left among the pairs of a student and a school that pass the test. */
  public Ties among(BiPredicate<Integer, Integer> test) {
    Map<Integer, List<List<Integer>>> left = new HashMap<>(groups);
    left.replaceAll(
        (i, own) ->
            own.stream()
                .map(group -> group.stream().filter(s -> test.test(i, s)).toList())
                .filter(group -> group.size() > 1)
                .toList());
    left.values().removeIf(List::isEmpty);
    return new Ties(left);
  }
}
