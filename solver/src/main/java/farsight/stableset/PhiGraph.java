package farsight.stableset;

import farsight.direct.KernelSearch;
import farsight.direct.Phi;
import farsight.engine.Context;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The whole of φ on a problem small enough to draw, with its matchings by their numbers.
 *
 * @param allSets whether the stable sets are all that there are
 */
public record PhiGraph(Phi phi, List<List<Integer>> stableSets, boolean allSets) {
  private static final int MAX_SETS = 100;

  public static PhiGraph of(Context context) {
    context.budget().check();
    Phi phi = Phi.of(context.problem(), context.rules(), context.budget());
    List<int[]> sets = new ArrayList<>();
    new KernelSearch(phi, context.budget())
        .forEach(new BitSet(), set -> sets.add(set.stream().toArray()) && sets.size() <= MAX_SETS);
    return new PhiGraph(
        phi,
        sets.stream()
            .sorted(Arrays::compare)
            .limit(MAX_SETS)
            .map(set -> Arrays.stream(set).boxed().toList())
            .toList(),
        sets.size() <= MAX_SETS);
  }
}
