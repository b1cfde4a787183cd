package farsight.bound;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Stability;
import java.util.stream.IntStream;

/** How each student regards a place, when she looks ahead to a fixed target. */
public record Incentives(Problem problem, Matching target) {
  /** She prefers the place to the target's, so she never leaves it willingly. */
  public boolean stuck(int student, int place) {
    return problem.prefers(student, place, target.place(student));
  }

  /** She is stuck there and ends at a school, so she must be displaced before the last move. */
  public boolean mustMoveOn(int student, int place) {
    return stuck(student, place) && target.place(student) != UNASSIGNED;
  }

  /** She prefers the target's place to this one. */
  public boolean gains(int student, int place) {
    return problem.prefers(student, target.place(student), place);
  }

  /** Whether she would act from this place, when a strict gain is or is not needed. */
  public boolean willing(int student, int place, boolean strictly) {
    return strictly ? gains(student, place) : !stuck(student, place);
  }

  public boolean anyoneGains(Matching matching) {
    return IntStream.range(0, problem.studentCount()).anyMatch(i -> gains(i, matching.place(i)));
  }

  /**
   * Result 13: no farsighted student prefers the target to the start, and no myopic one can improve
   * there.
   */
  public boolean isDead(Rules rules, Matching start) {
    return IntStream.range(0, problem.studentCount())
            .noneMatch(i -> !rules.isMyopic(i) && gains(i, start.place(i)))
        && Stability.blockingPairs(problem, start).stream()
            .noneMatch(it -> rules.isMyopic(it.student()));
  }

  public boolean anyoneStuck(Matching matching) {
    return IntStream.range(0, problem.studentCount()).anyMatch(i -> stuck(i, matching.place(i)));
  }

  /** The school's rank of the highest student who is not stuck there, or the number of students. */
  public int highestSafeRank(int school) {
    int rank = 0;
    while (rank < problem.studentCount() && stuck(problem.studentAt(school, rank), school)) {
      rank++;
    }
    return rank;
  }
}
