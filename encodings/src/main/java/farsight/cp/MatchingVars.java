package farsight.cp;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.limit.LimitReached;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * A matching as variables. Each student has an integer variable for the rank that she gives her
 * place, so comparing two of her places is comparing two numbers. It is channelled to a Boolean for
 * each place, and a sum of those holds each capacity.
 */
final class MatchingVars {
  /** What Choco's variables and constraints cost for one student at one school in one move. */
  private static final int BYTES_PER_PAIR = 10_000;

  private final Logic logic;
  private final Problem problem;
  private final IntVar[] rank;

  /** By place, plus one, and student. */
  private final BoolVar[][] at;

  MatchingVars(Logic logic, Problem problem, AllowedPlaces places) {
    this.logic = logic;
    this.problem = problem;
    rank = new IntVar[problem.studentCount()];
    at = new BoolVar[problem.schoolCount() + 1][rank.length];
    for (int i = 0; i < rank.length; i++) {
      int[] ranks = places.ranks(i);
      rank[i] = ranks.length == 1 ? logic.model().intVar(ranks[0]) : logic.model().intVar(ranks);
      for (int place = UNASSIGNED; place < problem.schoolCount(); place++) {
        at[place + 1][i] = logic.equal(rank[i], problem.preferenceRank(i, place));
      }
    }
    for (int s = 0; s < problem.schoolCount(); s++) {
      logic.atMost(problem.capacity(s), at[s + 1]);
    }
  }

  static MatchingVars known(Logic logic, Problem problem, Matching matching) {
    return new MatchingVars(logic, problem, AllowedPlaces.of(problem, matching));
  }

  BoolVar at(int student, int place) {
    return at[place + 1][student];
  }

  IntVar[] ranks() {
    return rank.clone();
  }

  /** Whether the student likes her place here strictly better than in the other matching. */
  BoolVar isBetter(int student, MatchingVars other) {
    return logic.less(rank[student], other.rank[student]);
  }

  void differFrom(MatchingVars other) {
    logic.require(
        IntStream.range(0, rank.length)
            .boxed()
            .flatMap(i -> Stream.of(isBetter(i, other), other.isBetter(i, this)))
            .toArray(BoolVar[]::new));
  }

  /** For each of the places that are not among the given ones, that its student has it. */
  BoolVar[] outside(AllowedPlaces places) {
    return IntStream.range(0, rank.length)
        .boxed()
        .flatMap(
            i ->
                IntStream.range(UNASSIGNED, problem.schoolCount())
                    .filter(place -> !places.holds(i, place))
                    .mapToObj(place -> at(i, place)))
        .toArray(BoolVar[]::new);
  }

  /** The matching in the solution that was just found. */
  Matching value() {
    return Matching.of(
        problem,
        IntStream.range(0, rank.length).map(i -> problem.placeAt(i, rank[i].getValue())).toArray());
  }

  /** Refuses a model of so many moves that would not fit the heap. */
  static void requireRoom(Problem problem, int moves) {
    if ((double) moves * problem.studentCount() * problem.schoolCount() * BYTES_PER_PAIR
        > Runtime.getRuntime().maxMemory()) {
      throw LimitReached.formulaTooLarge();
    }
  }
}
