package farsight.bound;

import farsight.certificate.LengthCertificate;
import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Bounds on length from the displacements that a fully farsighted path needs, under the paper or
 * strict rules. A <em>release</em> is a move in which a school loses a student without overflowing.
 * Every other move leaves the school with students who rank at least as high, seat by seat.
 */
final class DisplacementBounds {
  private final Problem problem;
  private final Rules rules;
  private final Closure closure;
  private final Map<Integer, Integer> rounds;
  private final Matching from;

  private final Incentives incentives;
  private final List<List<Integer>> before;
  private final List<List<Integer>> after;

  DisplacementBounds(Problem problem, Rules rules, Closure closure, Matching from, Matching to) {
    this.rules = rules;
    this.problem = problem;
    this.closure = closure;
    rounds = closure.laterRounds();
    this.from = from;

    incentives = new Incentives(problem, to);
    before = from.rosters(problem);
    after = to.rosters(problem);
  }

  LengthBound best(Budget budget) {
    LengthBound best = LengthBound.TRIVIAL;
    for (int i = 0; i < problem.studentCount(); i++) {
      int length = closure.round(i) + (mustMoveOn(i) ? 1 : 0);
      if (incentives.stuck(i, from.place(i)) && length > best.length()) {
        best =
            new LengthBound(
                length,
                new LengthCertificate.Round(i, rounds),
                "%s prefers %s to where she would end, and cannot be displaced before move %s%s"
                    .formatted(
                        problem.studentName(i),
                        problem.schoolName(from.place(i)),
                        closure.round(i),
                        mustMoveOn(i) ? ", after which she needs a move to take her seat" : ""));
      }
    }
    List<Integer> displacing = new ArrayList<>();
    List<Integer> pressed = new ArrayList<>();
    for (int s = 0; s < problem.schoolCount(); s++) {
      int release = earliestLastRelease(s);
      best = best.max(byRelease(s, release));
      if (before.get(s).stream().anyMatch(this::mustMoveOn)) {
        displacing.add(s);
        if (release == 2 && endsFull(s)) {
          pressed.add(s);
        }
      }
    }
    best = best.length() == 2 ? best.max(byFirstMove(2, displacing, budget)) : best;
    return best.length() == 3 ? best.max(byFirstMove(3, pressed, budget)) : best;
  }

  /** Hall's condition on the schools that must overflow in the first move of so short a path. */
  private LengthBound byFirstMove(int length, List<Integer> schools, Budget budget) {
    FirstMove move = new FirstMove(incentives, rules, from, budget);
    for (int k = 0; k < schools.size(); k++) {
      int school = schools.get(k);
      if (move.seat(school, before.get(school).size(), length == 2).isEmpty()) {
        return new LengthBound(
            length + 1,
            new LengthCertificate.Hall(length, move.overcrowded(), rounds),
            "in %s moves, the stuck students of %s%s would all have to be displaced in the first, and too few students can do that%s"
                .formatted(
                    length,
                    problem.schoolName(school),
                    k == 0
                        ? ""
                        : k == 1 ? " and of one more school" : " and of " + k + " more schools",
                    length == 2 ? " and yet give way in the second" : ""));
      }
    }
    return LengthBound.TRIVIAL;
  }

  private LengthBound byRelease(int school, int release) {
    String name = problem.schoolName(school);
    String need = name + " must let a student go without overflowing, to end with lower students";
    if (release == 0) {
      return LengthBound.TRIVIAL;
    }
    if (release == 1
        && endsFull(school)
        && before.get(school).stream().anyMatch(this::mustMoveOn)) {
      return new LengthBound(
          3,
          new LengthCertificate.LastRelease(school, rounds),
          need + ", and in another move displace a stuck student; neither can be the last move");
    }
    return new LengthBound(
        release + (endsFull(school) ? 1 : 0),
        new LengthCertificate.LastRelease(school, rounds),
        need
            + (release > 1 ? ", which is of no use before move " + release : "")
            + (endsFull(school) ? "; it ends full, so that is not the last move" : ""));
  }

  private boolean mustMoveOn(int student) {
    return incentives.mustMoveOn(student, from.place(student));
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
}
