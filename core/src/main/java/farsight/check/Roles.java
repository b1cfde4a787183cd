package farsight.check;

import static farsight.check.Faults.first;
import static farsight.check.Faults.unless;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The words that docs/lemmas.md has for students, and the closure of its Lemma 3. */
record Roles(Problem problem, Rules rules, Matching from, Matching to) {
  /** A round that never comes. */
  static final int NEVER = Integer.MAX_VALUE;

  boolean isStuckAt(int student, int place) {
    return problem.prefers(student, place, to.place(student));
  }

  boolean isStuck(int student) {
    return isStuckAt(student, from.place(student));
  }

  boolean mustMoveOnFrom(int student, int place) {
    return place != UNASSIGNED && isStuckAt(student, place) && to.place(student) != UNASSIGNED;
  }

  boolean isHeld(int student) {
    return isHeldAt(student, from.place(student));
  }

  boolean isHeldAt(int student, int place) {
    return isStuckAt(student, place) || (actorsMustGain() && place == to.place(student));
  }

  private boolean actorsMustGain() {
    return switch (rules.ruleSet()) {
      case STRICT -> true;
      case PAPER, LITERAL -> rules.maxCoalition().orElse(Integer.MAX_VALUE) == 1;
    };
  }

  /** Why the closure cannot start from these students, if it cannot. */
  Optional<String> faultOfHeld(Collection<Integer> students) {
    boolean leaversConsent =
        switch (rules.ruleSet()) {
          case PAPER, STRICT -> true;
          case LITERAL -> false;
        };
    if (!leaversConsent) {
      return Optional.of("under the literal rules a school may drop any student");
    }
    return first(
        students,
        i ->
            Faults.ofStudent(problem, i)
                .or(() -> unless(isHeld(i), "%s is willing to move", problem.studentName(i))));
  }

  /**
   * A student who meets the three conditions in the round before her own, given everyone's round.
   * The conditions only grow easier, so no earlier round needs a look.
   */
  Optional<Integer> freedEarly(int[] round) {
    List<Integer> byRound =
        IntStream.range(0, round.length)
            .boxed()
            .sorted(Comparator.comparingInt(i -> round[i]))
            .toList();
    return byRound.stream()
        .filter(i -> round[i] > 1 && from.place(i) != UNASSIGNED)
        .map(from::place)
        .distinct()
        .flatMap(
            school -> freedEarlyAt(school, round, crowdedAfter(school, round, byRound)).stream())
        .findFirst();
  }

  /** Conditions 1 and 2, going down the school's priority. */
  private Optional<Integer> freedEarlyAt(int school, int[] round, int crowdedAfter) {
    boolean safeSeen = false;
    int outrankedAfter = NEVER;
    for (int rank = 0; rank < round.length; rank++) {
      int i = problem.studentAt(school, rank);
      if (from.place(i) == school && Math.max(outrankedAfter, crowdedAfter) < round[i] - 1) {
        return Optional.of(i);
      }
      safeSeen |= !isStuckAt(i, school);
      if (safeSeen) {
        outrankedAfter = Math.min(outrankedAfter, round[i]);
      }
    }
    return Optional.empty();
  }

  /** Condition 3: the round that frees one more outsider than the school has vacant seats. */
  private int crowdedAfter(int school, int[] round, List<Integer> byRound) {
    long present = byRound.stream().filter(i -> from.place(i) == school).count();
    return byRound.stream()
        .filter(i -> from.place(i) != school)
        .skip(problem.capacity(school) - present)
        .map(i -> round[i])
        .findFirst()
        .orElse(NEVER);
  }
}
