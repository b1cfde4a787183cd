package farsight.direct;

import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;

/** The whole digraph φ of a small problem: which matchings each matching has a path to. */
public final class Phi implements Digraph {
  /** The most matchings for which φ is tabled, under full farsightedness and under a horizon. */
  private static final int MAX_FARSIGHTED = 20_000;

  private static final int MAX_WITH_HORIZON = 1_200;

  private final MatchingSpace space;
  private final BitSet[] ends;

  private Phi(MatchingSpace space, BitSet[] ends) {
    this.space = space;
    this.ends = ends;
  }

  /** The most matchings that a problem may have for {@link #of}. */
  public static int maxMatchings(Rules rules) {
    return rules.horizon().isPresent() ? MAX_WITH_HORIZON : MAX_FARSIGHTED;
  }

  public static Phi of(Problem problem, Rules rules, Budget budget) {
    MatchingSpace space = MatchingSpace.of(problem, maxMatchings(rules));
    if (rules.horizon().isEmpty()) {
      return new Phi(space, new AllTargetsSearch(space, rules, budget).run());
    }
    BitSet[] ends = new BitSet[space.size()];
    Arrays.setAll(ends, a -> new BitSet());
    PathSearch search = new PathSearch(space, rules, budget);
    for (int to = 0; to < ends.length; to++) {
      budget.report("φ: " + to + " of " + ends.length + " matchings");
      BitSet sources = search.reaching(to, space.all(), Integer.MAX_VALUE);
      for (int a = sources.nextSetBit(0); a >= 0; a = sources.nextSetBit(a + 1)) {
        ends[a].set(to);
      }
    }
    return new Phi(space, ends);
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
