package farsight.bound;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The places at which a student can be on the way to a target (Result 8). A place is
 * <em>undoable</em> for her if she is safe there, or if she could be displaced from it by students
 * whose own places would be undoable. A student who does not see the end may first move up to a
 * school that she prefers, and be displaced there.
 */
public final class Undoable {
  private final Problem problem;
  private final Rules rules;

  /** By school, the rank of the highest student for whom it is undoable, and how many they are. */
  private final int[] highest;

  private final int[] count;

  /** By student, the best rank from which on all her places are undoable. */
  private final int[] ceiling;

  public Undoable(Problem problem, Rules rules, Matching target) {
    this.problem = problem;
    this.rules = rules;

    highest = new int[problem.schoolCount()];
    count = new int[problem.schoolCount()];
    ceiling = new int[problem.studentCount()];
    Arrays.setAll(ceiling, i -> problem.preferenceRank(i, target.place(i)));
    do {
      recount();
    } while (raiseCeilings());
  }

  /**
   * Students who are undoable at a school only by being displaced there would change neither its
   * highest nor whether it has enough, so only those at or below their ceilings are counted.
   */
  private void recount() {
    Arrays.fill(count, problem.studentCount());
    BitSet[] above = new BitSet[problem.schoolCount()];
    Arrays.setAll(above, s -> new BitSet());
    for (int i = 0; i < ceiling.length; i++) {
      for (int rank = 0; rank < ceiling[i]; rank++) {
        int s = problem.placeAt(i, rank);
        if (s != UNASSIGNED) {
          count[s]--;
          above[s].set(problem.priorityRank(s, i));
        }
      }
    }
    Arrays.setAll(highest, s -> above[s].nextClearBit(0));
  }

  private boolean raiseCeilings() {
    boolean raised = false;
    for (int i = 0; i < ceiling.length; i++) {
      for (int rank = 0; rank < ceiling[i] && !seesEnd(i); rank++) {
        if (canDisplace(i, problem.placeAt(i, rank))) {
          ceiling[i] = rank;
          raised = true;
        }
      }
    }
    return raised;
  }

  private boolean seesEnd(int student) {
    return !rules.isMyopic(student) && rules.longestSight() == Integer.MAX_VALUE;
  }

  private boolean canDisplace(int student, int place) {
    return place != UNASSIGNED
        && problem.capacity(place) > 0
        && 2L * count[place] > problem.capacity(place)
        && highest[place] < problem.priorityRank(place, student);
  }

  public boolean holds(int student, int place) {
    return problem.preferenceRank(student, place) >= ceiling[student]
        || canDisplace(student, place);
  }

  /** The first student whose place in the matching is not undoable. */
  public OptionalInt violator(Matching matching) {
    return IntStream.range(0, ceiling.length).filter(i -> !holds(i, matching.place(i))).findFirst();
  }

  /**
   * A matching with a place that is not undoable, if there is one. It has no path to the target.
   */
  public Optional<Matching> hopelessStart() {
    for (int i = 0; i < ceiling.length; i++) {
      for (int rank = 0; rank < ceiling[i]; rank++) {
        int place = problem.placeAt(i, rank);
        if (!holds(i, place) && (place == UNASSIGNED || problem.capacity(place) > 0)) {
          int[] places = Matching.empty(problem).places();
          places[i] = place;
          return Optional.of(Matching.of(problem, places));
        }
      }
    }
    return Optional.empty();
  }
}
