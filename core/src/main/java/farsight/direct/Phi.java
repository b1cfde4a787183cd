package farsight.direct;

import farsight.limit.Budget;
import farsight.limit.Tuning;
import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;

/** The whole digraph φ of a small problem: which matchings each matching has a path to. */
public final class Phi implements Digraph {

  private final MatchingSpace space;
  private final BitSet[] ends;

  private Phi(MatchingSpace space, BitSet[] ends) {
    this.space = space;
    this.ends = ends;
  }

  /** The most matchings that a problem may have for {@link #of}. */
  public static int maxMatchings(Rules rules) {
    return (rules.foresight() == Foresight.FULL
            ? Tuning.MOST_FOR_FARSIGHTED_PHI
            : Tuning.MOST_FOR_PHI)
        .usual();
  }

  public static Phi of(Problem problem, Rules rules, Budget budget) {
    MatchingSpace space = MatchingSpace.of(problem, maxMatchings(rules));
    return rules.foresight() == Foresight.FULL
        ? new Phi(space, new AllTargetsSearch(space, rules, budget).run())
        : of(new PathSearch(space, rules, budget), budget);
  }

  /** Asks the search about one end after another. */
  public static Phi of(PathSearch search, Budget budget) {
    BitSet[] ends = new BitSet[search.size()];
    Arrays.setAll(ends, a -> new BitSet());
    for (int to : search.all().stream().toArray()) {
      budget.report("φ: " + to + " of " + ends.length + " matchings");
      search.starts(to).stream().forEach(a -> ends[a].set(to));
    }
    return new Phi(search.space(), ends);
  }

  public MatchingSpace space() {
    return space;
  }

  @Override
  public int size() {
    return ends.length;
  }

  public boolean hasPath(int from, int to) {
    return ends[from].get(to);
  }

  /** A copy of φ of one matching. */
  public BitSet ends(int from) {
    return (BitSet) ends[from].clone();
  }

  @Override
  public BitSet endsAmong(int start, BitSet candidates) {
    BitSet found = ends(start);
    found.and(candidates);
    return found;
  }

  @Override
  public BitSet starts(int to) {
    BitSet starts = new BitSet();
    for (int a = 0; a < ends.length; a++) {
      if (ends[a].get(to)) {
        starts.set(a);
      }
    }
    return starts;
  }
}
