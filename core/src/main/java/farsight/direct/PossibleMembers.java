package farsight.direct;

import farsight.limit.Budget;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The matchings that may be in a stable set, as far as the bounds on φ can tell. A matching is
 * ruled out if some other surely has no path to it, and every way to cover that other is ruled out
 * or surely joined to it by a path. The paths that are hard to decide mostly end at poor matchings,
 * which this rules out.
 */
public final class PossibleMembers {
  private PossibleMembers() {}

  public static BitSet of(PathSearch search, Budget budget) {
    int size = search.size();
    BitSet[] joined = Stream.generate(BitSet::new).limit(size).toArray(BitSet[]::new);
    BitSet[] covers = Stream.generate(BitSet::new).limit(size).toArray(BitSet[]::new);
    for (int to : search.all().stream().toArray()) {
      PathSearch.Bounds starts = search.bounds(to);
      joined[to].or(starts.sure());
      starts.sure().stream().forEach(from -> joined[from].set(to));
      IntStream.concat(
              IntStream.of(to), IntStream.concat(starts.sure().stream(), starts.open().stream()))
          .forEach(from -> covers[from].set(to));
    }
    BitSet possible = search.all();
    for (int before = -1; before != possible.cardinality(); ) {
      before = possible.cardinality();
      for (int member : possible.stream().toArray()) {
        budget.check();
        BitSet beside = (BitSet) possible.clone();
        beside.andNot(joined[member]);
        possible.set(member, Stream.of(covers).allMatch(beside::intersects));
      }
    }
    return possible;
  }
}
