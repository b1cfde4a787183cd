package farsight.cover;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.cnf.Cnf;
import farsight.path.ImprovingPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;

/** The halted starts of Lemma 10, for an efficient target and students who all see the end. */
final class HaltedStarts implements Regions {
  private final Problem problem;
  private final Matching target;
  private final boolean actorsMustGain;
  private final UnknownMatching start;

  HaltedStarts(Problem problem, Rules rules, Matching target, Cnf cnf) {
    this.problem = problem;
    this.target = target;
    actorsMustGain = actorsMustGain(rules);
    start =
        new UnknownMatching(problem, cnf, (i, place) -> place == UNASSIGNED || isHeld(i, place));
    start.require(
        switch (rules.ruleSet()) {
          case PAPER, STRICT -> start.students().map(i -> start.above(i, target.place(i))).toList();
          // The schools can drop everyone, so no stuck student needs a path.
          case LITERAL -> List.of();
        });
    for (int s = 0; s < problem.schoolCount(); s++) {
      forbidSteps(s);
    }
  }

  static boolean actorsMustGain(Rules rules) {
    return switch (rules.ruleSet()) {
      case STRICT -> true;
      case PAPER, LITERAL -> rules.maxCoalition().equals(OptionalInt.of(1));
    };
  }

  private void forbidSteps(int s) {
    IntPredicate stuck = i -> problem.prefers(i, s, target.place(i));
    IntPredicate safe = stuck.negate();
    IntPredicate passing = i -> problem.prefers(i, target.place(i), s);
    long seats = problem.capacity(s);
    forbid(s, seats + 1, safe, safe, stuck);
    forbid(s, seats + 1, passing, passing, i -> target.place(i) == s);
    forbid(s, seats, safe, stuck, stuck);
  }

  /**
   * Forbids that the seated students and the free fillers are so many, while a free displacer
   * outranks a seated victim.
   */
  private void forbid(
      int school, long many, IntPredicate filler, IntPredicate displacer, IntPredicate victim) {
    List<Integer> present = new ArrayList<>();
    List<Integer> outranked = new ArrayList<>();
    int threat = Cnf.FALSE;
    for (int rank = 0; rank < problem.studentCount(); rank++) {
      int i = problem.studentAt(school, rank);
      present.add(start.or(List.of(start.at(i, school), filler.test(i) ? free(i) : Cnf.FALSE)));
      if (victim.test(i)) {
        outranked.add(start.and(threat, start.at(i, school)));
      }
      if (displacer.test(i)) {
        threat = start.or(List.of(threat, free(i)));
      }
    }
    start.require(List.of(-start.or(outranked), -start.atLeast(many, present)));
  }

  private boolean isHeld(int student, int place) {
    return problem.prefers(student, place, target.place(student))
        || (actorsMustGain && place == target.place(student));
  }

  /** In a halted start, only an unassigned student can be free. */
  private int free(int student) {
    return isHeld(student, UNASSIGNED) ? Cnf.FALSE : start.at(student, UNASSIGNED);
  }

  @Override
  public UnknownMatching start() {
    return start;
  }

  /**
   * The last part of Lemma 11. The free students take their seats in the path's start one at a
   * time. As the target is efficient, each can do so beside a gainer, so any limit on coalitions
   * allows it.
   */
  @Override
  public void add(ImprovingPath path) {
    start.require(
        start
            .students()
            .map(i -> start.and(-start.at(i, path.start().place(i)), -free(i)))
            .toList());
  }

  /** Every region is already in the formula. */
  @Override
  public Optional<Matching> cover(Matching guess) {
    return Optional.of(guess);
  }
}
