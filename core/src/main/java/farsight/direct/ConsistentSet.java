package farsight.direct;

import farsight.limit.Budget;
import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The largest consistent set of Chwe (1994), on the moves that the schools accept. A matching stays
 * as long as every deviation from it is deterred: it may end in a member that the deviating
 * coalition does not prefer. Removing a member deters less, so the order of removals does not
 * matter. One round tries every pair of matchings.
 */
public final class ConsistentSet {
  private final MatchingSpace space;
  private final Phi phi;
  private final Problem problem;
  private final Budget budget;
  private final MoveTest moves;
  private final boolean strict;
  private final int maxCoalition;

  /** By student and rank: the matchings that give her a place of a better rank. */
  private final BitSet[][] better;

  /** The problem must have the priorities and capacities of the search's list of matchings. */
  public ConsistentSet(PathSearch search, Problem problem, Rules rules, Budget budget) {
    rules.foresight().require("the largest consistent set", Foresight.FULL);
    this.problem = problem;
    this.budget = budget;
    space = search.space();
    phi = Phi.of(search, budget.silent());
    moves = new MoveTest(space, rules);
    strict = MoveTest.needsStrictGain(rules);
    maxCoalition = rules.maxCoalition().orElse(Integer.MAX_VALUE);
    better = new BitSet[problem.studentCount()][problem.schoolCount() + 2];
    for (int i = 0; i < better.length; i++) {
      Arrays.setAll(better[i], rank -> new BitSet());
      for (int a = 0; a < space.size(); a++) {
        for (int rank = rank(i, a) + 1; rank < better[i].length; rank++) {
          better[i][rank].set(a);
        }
      }
    }
  }

  public BitSet largest() {
    BitSet members = space.all();
    for (int before = -1; before != members.cardinality(); ) {
      before = members.cardinality();
      for (int d = 0; d < space.size(); d++) {
        budget.check();
        BitSet ends = phi.ends(d);
        ends.set(d);
        ends.and(members);
        int[] worst = IntStream.range(0, better.length).map(i -> worstRank(i, ends)).toArray();
        for (int a = members.nextSetBit(0); a >= 0; a = members.nextSetBit(a + 1)) {
          if (a != d && !ends.get(a) && deviates(a, d, ends, worst)) {
            members.clear(a);
          }
        }
      }
    }
    return members;
  }

  private int rank(int student, int matching) {
    return problem.preferenceRank(student, space.places(matching)[student]);
  }

  /** Is -1 if there is no end at all. */
  private int worstRank(int student, BitSet ends) {
    return ends.stream().map(e -> rank(student, e)).max().orElse(-1);
  }

  /** Whether some coalition can move from a to d, and prefers each of the ends to a. */
  private boolean deviates(int a, int d, BitSet ends, int[] worst) {
    IntPredicate willing = i -> strict ? worst[i] < rank(i, a) : worst[i] <= rank(i, a);
    int actors = moves.findActors(a, d);
    if (actors < 0 || !IntStream.range(0, actors).map(moves::actor).allMatch(willing)) {
      return false;
    }
    BitSet withoutGainer = (BitSet) ends.clone();
    IntStream.range(0, actors).map(moves::actor).forEach(i -> withoutGainer.andNot(gains(i, a)));
    int[] others = IntStream.range(0, worst.length).filter(willing).toArray();
    return others.length > 0 && canRecruit(a, withoutGainer, others, maxCoalition - actors);
  }

  /** Whether at most so many more of the students give each of these ends one who gains by it. */
  private boolean canRecruit(int a, BitSet ends, int[] students, int room) {
    BitSet rest = (BitSet) ends.clone();
    if (ends.isEmpty() || room >= students.length) {
      IntStream.of(students).forEach(i -> rest.andNot(gains(i, a)));
      return rest.isEmpty();
    }
    for (int i : students) {
      if (room > 0 && gains(i, a).get(ends.nextSetBit(0))) {
        rest.or(ends);
        rest.andNot(gains(i, a));
        if (canRecruit(a, rest, students, room - 1)) {
          return true;
        }
      }
    }
    return false;
  }

  /** The matchings that the student prefers to a. */
  private BitSet gains(int student, int a) {
    return better[student][rank(student, a)];
  }
}
