package farsight.evaluator;

import farsight.direct.ConsistentSet;
import farsight.direct.KernelSearch;
import farsight.direct.PathSearch;
import farsight.direct.SchoolTable;
import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The facts of a problem whose matchings can be listed, from the direct search. Not thread-safe.
 */
public final class ListedFacts implements Facts {
  private final PathSearch phi;
  private final Problem problem;
  private final Rules rules;
  private final Budget budget;

  /** By end and greatest length: the matchings that have such a path. */
  private final Map<List<Integer>, BitSet> bounded = new HashMap<>();

  private @Nullable List<BitSet> allSets;
  private @Nullable BitSet consistent;

  /**
   * @param table may have been made for another problem with the same priorities and capacities
   */
  public ListedFacts(SchoolTable table, Problem problem, Rules rules, Budget budget) {
    this.problem = problem;
    this.rules = rules;
    this.budget = budget;
    phi = new PathSearch(table, problem, rules, end -> table.space().all(), budget);
  }

  private BitSet starts(Matching to, int maxLength) {
    int end = phi.space().indexOf(to);
    return maxLength == ANY_LENGTH
        ? phi.starts(end)
        : bounded.computeIfAbsent(
            List.of(end, maxLength), key -> phi.reaching(end, phi.all(), maxLength));
  }

  @Override
  public boolean reaches(Matching from, Matching to, int maxLength) {
    return starts(to, maxLength).get(phi.space().indexOf(from));
  }

  @Override
  public boolean alone(Matching matching, int maxLength) {
    return starts(matching, maxLength).cardinality() == phi.size() - 1;
  }

  @Override
  public boolean inStableSet(Matching matching) {
    return new KernelSearch(phi, budget)
        .find(phi.space().indicesOf(List.of(matching)), it -> true)
        .isPresent();
  }

  @Override
  public boolean consistent(Matching matching) {
    if (consistent == null) {
      consistent = new ConsistentSet(phi, problem, rules, budget).largest();
    }
    return consistent.get(phi.space().indexOf(matching));
  }

  @Override
  public boolean anySet(Predicate<List<Matching>> test) {
    Predicate<BitSet> passes = set -> test.test(phi.space().matchings(set));
    if (allSets != null) {
      return allSets.stream().anyMatch(passes);
    }
    List<BitSet> seen = new ArrayList<>();
    boolean found =
        new KernelSearch(phi, budget)
            .find(new BitSet(), set -> seen.add(set) && passes.test(set))
            .isPresent();
    allSets = found ? allSets : seen;
    return found;
  }
}
