package farsight.direct;

import farsight.limit.Budget;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Lists the kernels of φ, which are the farsighted stable sets. It takes the uncovered matching
 * with the fewest possible covers, and tries each of them as a member. It asks only who reaches a
 * matching that could still join the set, so with one member fixed most of a lazy φ is never worked
 * out.
 */
public final class KernelSearch {
  private final Digraph phi;
  private final Budget budget;

  /**
   * A partial set: its members, the matchings that could still join them, and those that are not
   * members and reach none.
   */
  public record Partial(BitSet members, BitSet allowed, BitSet uncovered) {}

  public KernelSearch(Digraph phi, Budget budget) {
    this.phi = phi;
    this.budget = budget;
  }

  /** The partial set with these members, or empty if a path joins two of them. */
  public Optional<Partial> start(BitSet required) {
    Partial partial = new Partial(new BitSet(), phi.all(), phi.all());
    for (int member : required.stream().toArray()) {
      if (!partial.allowed().get(member)) {
        return Optional.empty();
      }
      partial = with(partial, member);
    }
    return Optional.of(partial);
  }

  /** Shows the visitor each kernel that holds the required matchings, while it returns true. */
  public void forEach(BitSet required, Predicate<BitSet> visitor) {
    find(required, visitor.negate());
  }

  /** The first kernel that holds the required matchings and passes the test. */
  public Optional<BitSet> find(BitSet required, Predicate<BitSet> test) {
    return start(required).flatMap(partial -> complete(partial, test));
  }

  /** The first kernel that holds only allowed matchings and passes the test. */
  public Optional<BitSet> findAmong(BitSet allowed, Predicate<BitSet> test) {
    return complete(new Partial(new BitSet(), (BitSet) allowed.clone(), phi.all()), test);
  }

  private Optional<BitSet> complete(Partial first, Predicate<BitSet> test) {
    Deque<Partial> stack = new ArrayDeque<>(List.of(first));
    while (!stack.isEmpty()) {
      budget.check();
      Partial partial = stack.pop();
      if (partial.uncovered().isEmpty()) {
        if (test.test(partial.members())) {
          return Optional.of(partial.members());
        }
        continue;
      }
      int cover = covers(hardest(partial), partial.allowed()).nextSetBit(0);
      if (cover >= 0) {
        Partial joined = with(partial, cover);
        partial.allowed().clear(cover);
        stack.push(partial);
        stack.push(joined);
      }
    }
    return Optional.empty();
  }

  /** The uncovered matching with the fewest allowed covers. */
  public int hardest(Partial partial) {
    int hardest = -1;
    int fewest = Integer.MAX_VALUE;
    BitSet uncovered = partial.uncovered();
    for (int a = uncovered.nextSetBit(0); a >= 0 && fewest > 0; a = uncovered.nextSetBit(a + 1)) {
      BitSet covers = covers(a, partial.allowed());
      if (covers.cardinality() < fewest) {
        fewest = covers.cardinality();
        hardest = a;
      }
    }
    return hardest;
  }

  /** Of the candidates, the matching itself and those that it reaches. */
  public BitSet covers(int matching, BitSet candidates) {
    BitSet covers = phi.endsAmong(matching, candidates);
    covers.set(matching, candidates.get(matching));
    return covers;
  }

  public Partial with(Partial partial, int member) {
    BitSet members = (BitSet) partial.members().clone();
    members.set(member);
    BitSet covered = (BitSet) phi.starts(member).clone();
    covered.set(member);
    BitSet uncovered = (BitSet) partial.uncovered().clone();
    uncovered.andNot(covered);
    BitSet allowed = (BitSet) partial.allowed().clone();
    allowed.andNot(covered);
    allowed.andNot(phi.endsAmong(member, allowed));
    return new Partial(members, allowed, uncovered);
  }
}
