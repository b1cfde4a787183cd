package farsight.bound;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.limit.Budget;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Bounds on length from the displacements that a fully farsighted path needs, under the paper or
 * strict rules. A <em>release</em> is a move in which a school loses a student without overflowing.
 * Every other move leaves the school with students who rank at least as high, seat by seat.
 */
final class DisplacementBounds {
  private final Problem problem;
  private final Closure closure;
  private final Matching from;
  private final Matching to;
  private final Outlook outlook;
  private final List<List<Integer>> before;
  private final List<List<Integer>> after;

  DisplacementBounds(Problem problem, Closure closure, Matching from, Matching to) {
    this.problem = problem;
    this.closure = closure;
    this.from = from;
    this.to = to;
    outlook = new Outlook(problem, to);
    before = from.rosters(problem);
    after = to.rosters(problem);
  }

  LengthBound best(Budget budget) {
    LengthBound best = new LengthBound(0, "");
    for (int i = 0; i < problem.studentCount(); i++) {
      int length = closure.round(i) + (mustMoveOn(i) ? 1 : 0);
      if (outlook.stuck(i, from.place(i)) && length > best.length()) {
        best =
            new LengthBound(
                length,
                "%s prefers %s to where she would end, and cannot be displaced before move %s%s"
                    .formatted(
                        problem.studentName(i),
                        problem.schoolName(from.place(i)),
                        closure.round(i),
                        mustMoveOn(i) ? ", after which she needs a move to take her seat" : ""));
      }
    }
    List<Integer> pressed = new ArrayList<>();
    for (int s = 0; s < problem.schoolCount(); s++) {
      int release = earliestLastRelease(s);
      best = best.max(byRelease(s, release));
      if (release == 2 && endsFull(s) && before.get(s).stream().anyMatch(this::mustMoveOn)) {
        pressed.add(s);
      }
    }
    if (best.length() == 3 && !canAllBeDisplacedAtOnce(pressed, budget)) {
      return new LengthBound(
          4,
          "in three moves, the stuck students of "
              + pressed.stream().map(problem::schoolName).collect(Collectors.joining(", "))
              + " would all have to be displaced in the first, and too few students can do that");
    }
    return best;
  }

  private LengthBound byRelease(int school, int release) {
    String name = problem.schoolName(school);
    String need = name + " must let a student go without overflowing, to end with lower students";
    if (release == 0) {
      return new LengthBound(0, "");
    }
    if (release == 1
        && endsFull(school)
        && before.get(school).stream().anyMatch(this::mustMoveOn)) {
      return new LengthBound(
          3, need + ", and in another move displace a stuck student; neither can be the last move");
    }
    return new LengthBound(
        release + (endsFull(school) ? 1 : 0),
        need
            + (release > 1 ? ", which is of no use before move " + release : "")
            + (endsFull(school) ? "; it ends full, so that is not the last move" : ""));
  }

  /** She must be displaced, and then enter another school. */
  private boolean mustMoveOn(int student) {
    return outlook.stuck(student, from.place(student)) && to.place(student) != UNASSIGNED;
  }

  private boolean endsFull(int school) {
    return after.get(school).size() == problem.capacity(school);
  }

  /** The first move that can be the school's last release, or 0 if it needs none. */
  private int earliestLastRelease(int school) {
    int move = 0;
    List<Integer> staying = new ArrayList<>(before.get(school));
    while (!canBecomeTarget(school, staying)) {
      int passed = move++;
      staying.removeIf(i -> closure.round(i) <= passed);
    }
    return move;
  }

  private boolean canBecomeTarget(int school, List<Integer> roster) {
    List<Integer> target = after.get(school);
    return roster.size() <= target.size()
        && IntStream.range(0, roster.size())
            .noneMatch(k -> problem.outranks(school, roster.get(k), target.get(k)));
  }

  /** Hall's condition on the first move of a path of length three. */
  private boolean canAllBeDisplacedAtOnce(List<Integer> schools, Budget budget) {
    Displacers displacers =
        new Displacers(
            problem,
            from,
            (j, s) -> closure.round(j) == 0 && (!outlook.stuck(j, s) || to.place(j) == UNASSIGNED),
            budget);
    for (int s : schools) {
      for (int i : before.get(s)) {
        if ((mustMoveOn(i) ? displacers.displace(i) : displacers.keepOrReplace(i)).isEmpty()) {
          return false;
        }
      }
    }
    return true;
  }
}
