package farsight.answer;

import farsight.problem.Matching;
import java.util.Arrays;
import java.util.List;

/**
 * Farsighted stable sets in sorted order, and whether they are known to be all that were sought.
 */
public record StableSets(List<List<Matching>> sets, boolean complete) {
  public StableSets {
    sets =
        sets.stream()
            .map(set -> set.stream().sorted().toArray(Matching[]::new))
            .sorted(Arrays::compare)
            .map(List::of)
            .toList();
  }
}
