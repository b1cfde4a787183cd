package farsight.answer;

import farsight.problem.Matching;
import java.util.Arrays;
import java.util.List;

/**
 * Farsighted stable sets in sorted order, and whether they are known to be all that were sought.
 *
 * @param partial whether there is one set, of which only some members are listed
 */
public record StableSets(List<List<Matching>> sets, boolean complete, boolean partial) {
  public StableSets {
    sets =
        sets.stream()
            .map(set -> set.stream().sorted().toArray(Matching[]::new))
            .sorted(Arrays::compare)
            .map(List::of)
            .toList();
  }
}
