package farsight.direct;

import farsight.limit.Budget;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Lists the kernels of φ, which are the farsighted stable sets. It takes the uncovered matching
 * with the fewest possible covers, and tries each of them as a member.
 */
public final class KernelSearch {
  private final Phi phi;
  private final Budget budget;

  /**
   * A partial set: its members, the matchings that could still join them, and those that are not
   * members and reach none.
   */
  public record Partial(BitSet members, BitSet allowed, BitSet uncovered) {}

  public KernelSearch(Phi phi, Budget budget) {
    this.phi = phi;
    this.budget = budget;
  }

  /** The partial set with these members, or empty if a path joins two of them. */
  public Optional<Partial> start(BitSet required) {
    Partial partial = new Partial(new BitSet(), phi.space().all(), phi.space().all());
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
    Deque<Partial> stack = new ArrayDeque<>();
    start(required).ifPresent(stack::push);
    while (!stack.isEmpty()) {
      budget.check();
      Partial partial = stack.pop();
      if (partial.uncovered().isEmpty()) {
        if (!visitor.test(partial.members())) {
          return;
        }
        continue;
      }
      BitSet covers = covers(hardest(partial));
      covers.and(partial.allowed());
      int cover = covers.nextSetBit(0);
      if (cover >= 0) {
        Partial joined = with(partial, cover);
        partial.allowed().clear(cover);
        stack.push(partial);
        stack.push(joined);
      }
    }
  }

  /** The uncovered matching with the fewest allowed covers. */
  public int hardest(Partial partial) {
    int hardest = -1;
    int fewest = Integer.MAX_VALUE;
    BitSet uncovered = partial.uncovered();
    for (int a = uncovered.nextSetBit(0); a >= 0 && fewest > 0; a = uncovered.nextSetBit(a + 1)) {
      BitSet covers = covers(a);
      covers.and(partial.allowed());
      if (covers.cardinality() < fewest) {
        fewest = covers.cardinality();
        hardest = a;
      }
    }
    return hardest;
  }

  /** The matching itself, and those that it reaches. */
  public BitSet covers(int matching) {
    BitSet covers = phi.ends(matching);
    covers.set(matching);
    return covers;
  }

  public Partial with(Partial partial, int member) {
    BitSet members = (BitSet) partial.members().clone();
    members.set(member);
    BitSet covered = phi.starts(member);
    covered.set(member);
    BitSet uncovered = (BitSet) partial.uncovered().clone();
    uncovered.andNot(covered);
    BitSet allowed = (BitSet) partial.allowed().clone();
    allowed.andNot(covered);
    allowed.andNot(phi.ends(member));
    return new Partial(members, allowed, uncovered);
  }
}
