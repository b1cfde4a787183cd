package farsight.cp;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** For each student, the places that she may have. A value never changes. */
public final class AllowedPlaces {
  private final Problem problem;

  /** By student, the ranks that she gives to these places. */
  private final List<BitSet> ranks;

  private AllowedPlaces(Problem problem, List<BitSet> ranks) {
    this.problem = problem;
    this.ranks = ranks;
  }

  private static AllowedPlaces where(Problem problem, BiPredicate<Integer, Integer> allowed) {
    List<BitSet> ranks = new ArrayList<>();
    for (int i = 0; i < problem.studentCount(); i++) {
      ranks.add(new BitSet());
      for (int place = UNASSIGNED; place < problem.schoolCount(); place++) {
        ranks.get(i).set(problem.preferenceRank(i, place), allowed.test(i, place));
      }
    }
    return new AllowedPlaces(problem, ranks);
  }

  /** Being unassigned, and every school that has a seat. */
  public static AllowedPlaces all(Problem problem) {
    return where(problem, (i, place) -> place == UNASSIGNED || problem.capacity(place) > 0);
  }

  static AllowedPlaces of(Problem problem, Matching matching) {
    return where(problem, (i, place) -> matching.place(i) == place);
  }

  AllowedPlaces with(Matching matching) {
    return where(problem, (i, place) -> matching.place(i) == place || holds(i, place));
  }

  boolean holds(int student, int place) {
    return ranks.get(student).get(problem.preferenceRank(student, place));
  }

  boolean holds(Matching matching) {
    return IntStream.range(0, ranks.size()).allMatch(i -> holds(i, matching.place(i)));
  }

  int[] ranks(int student) {
    return ranks.get(student).stream().toArray();
  }

  int size() {
    return ranks.stream().mapToInt(BitSet::cardinality).sum();
  }
}
