package farsight.bound;

import farsight.limit.Budget;
import farsight.problem.Problem;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the entrants of one move by bipartite matching. Each seat to be filled is a slot, which
 * takes a student from a range of ranks. A student fills one slot at most, and earlier slots stay
 * filled as later ones are added, along augmenting paths.
 */
public final class Displacers {
  private static final int NOBODY = -1;

  private final Problem problem;

  private final MayEnter mayEnter;
  private final Budget budget;
  private final @Nullable Slot[] slotOf;
  private Set<Slot> overcrowded = Set.of();

  /** Which students may enter which schools. */
  @FunctionalInterface
  public interface MayEnter {
    boolean test(int student, int school);
  }

  /**
   * A seat for an entrant from {@code top} to just above {@code rank}, or for its {@code keeper},
   * who sits there now.
   */
  public static final class Slot {
    private final int school;
    private final int top;
    private final int rank;
    private final int keeper;
    private int student = NOBODY;

    private Slot(int school, int top, int rank, int keeper) {
      this.top = top;
      this.school = school;
      this.rank = rank;
      this.keeper = keeper;
    }

    public int student() {
      return student;
    }
  }

  public Displacers(Problem problem, MayEnter mayEnter, Budget budget) {
    this.problem = problem;

    this.mayEnter = mayEnter;
    this.budget = budget;
    slotOf = new Slot[problem.studentCount()];
  }

  /** Lets the occupant stay, or finds someone who outranks her, of rank {@code top} or worse. */
  public Optional<Slot> keepOrReplace(int occupant, int school, int top) {
    return fill(new Slot(school, top, problem.priorityRank(school, occupant), occupant));
  }

  /** Finds an entrant whose rank is {@code top} or worse, and better than {@code rank}. */
  public Optional<Slot> between(int school, int top, int rank) {
    return fill(new Slot(school, top, rank, NOBODY));
  }

  /** Gives a slot up, so that its student is available again. */
  public void release(Slot slot) {
    slotOf[slot.student] = null;
  }

  /** A breadth-first search that reads each school's priority list at most once. */
  private Optional<Slot> fill(Slot wanted) {
    budget.check();
    Map<Slot, Slot> wantedBy = new HashMap<>();
    Map<Integer, BitSet> scanned = new HashMap<>();
    Deque<Slot> queue = new ArrayDeque<>(List.of(wanted));
    while (!queue.isEmpty()) {
      Slot slot = queue.remove();
      IntPredicate available =
          student -> {
            Slot taken = slotOf[student];
            if (taken != null && wantedBy.putIfAbsent(taken, slot) == null) {
              queue.add(taken);
            }
            return taken == null;
          };
      int found = slot.keeper != NOBODY && available.test(slot.keeper) ? slot.keeper : NOBODY;
      BitSet read = scanned.computeIfAbsent(slot.school, s -> new BitSet());
      for (int rank = read.nextClearBit(slot.top);
          rank < slot.rank && found == NOBODY;
          rank = read.nextClearBit(rank + 1)) {
        read.set(rank);
        int j = problem.studentAt(slot.school, rank);
        if (mayEnter.test(j, slot.school) && available.test(j)) {
          found = j;
        }
      }
      if (found != NOBODY) {
        for (Slot next = slot; next != null; next = wantedBy.get(next)) {
          int passedOn = next.student;
          next.student = found;
          slotOf[found] = next;
          found = passedOn;
        }
        return Optional.of(wanted);
      }
    }
    overcrowded = new HashSet<>(wantedBy.keySet());
    overcrowded.add(wanted);
    return Optional.empty();
  }

  /**
   * After a slot could not be filled: slots that are more than the students who could fill them.
   */
  Set<Slot> overcrowded() {
    return overcrowded;
  }
}
