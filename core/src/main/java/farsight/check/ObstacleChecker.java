package farsight.check;

import static farsight.check.Faults.unless;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.path.Foresight;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Checks that there is no path, by Lemmas 1 to 3 of docs/lemmas.md or by Result 7, 8 or 13. */
public record ObstacleChecker(Problem problem, Rules rules, Matching from, Matching to) {
  public ObstacleChecker {
    from.requireFits(problem);
    to.requireFits(problem);
  }

  /**
   * Empty if the reason proves that no path has at most {@code maxLength} moves, which is {@link
   * Integer#MAX_VALUE} for any length.
   */
  public Optional<String> fault(NoPath reason, int maxLength) {
    Roles roles = new Roles(problem, rules, from, to);
    Optional<String> scope =
        unless(
            rules.foresightUpTo(maxLength) == Foresight.FULL,
            "the obstacle proves nothing beyond the horizon");
    return switch (reason.kind()) {
      case NOBODY_GAINS -> scope.or(() -> gainer(i -> true));
      case STRANDED -> scope.or(() -> stranded(roles, ((NoPath.Stranded) reason).student()));
      case DEADLOCK -> scope.or(() -> deadlock(roles, ((NoPath.Deadlock) reason).students()));
      case STABLE_START -> stableStart();
      case DEAD_START -> deadStart();
      case NOT_UNDOABLE -> {
        int student = ((NoPath.NotUndoable) reason).student();
        yield Faults.ofStudent(problem, student)
            .or(() -> new UndoingChecker(problem, rules, to).fault(student, from.place(student)));
      }
      case SAME_MATCHING,
          TOO_SHORT,
          NO_LONG_ENDING,
          INVARIANT,
          CONFLICT,
          NO_WALK,
          WALKS_REPEAT,
          EXHAUSTED ->
          Optional.of("the reason is not an obstacle");
    };
  }

  /** Result 7. */
  private Optional<String> stableStart() {
    return unless(rules.foresight() == Foresight.MYOPIC, "it holds only at horizon 1")
        .or(
            () ->
                unless(
                    new WelfareChecker(problem, from).blockingPairs().isEmpty(),
                    "a pair blocks the start"));
  }

  /** Result 13. */
  private Optional<String> deadStart() {
    return unless(
            rules.foresight() == Foresight.MIXED,
            "it holds only for myopic students beside fully farsighted ones")
        .or(() -> gainer(i -> !rules.isMyopic(i)))
        .or(() -> new WelfareChecker(problem, from).faultOfRest(rules::isMyopic));
  }

  /** Lemma 1 needs that there is none. */
  private Optional<String> gainer(IntPredicate among) {
    return IntStream.range(0, problem.studentCount())
        .filter(among)
        .filter(i -> problem.prefers(i, to.place(i), from.place(i)))
        .mapToObj(i -> problem.studentName(i) + " gains")
        .findFirst();
  }

  /** Lemma 2. */
  private Optional<String> stranded(Roles roles, int student) {
    Optional<String> unknown = Faults.ofStudent(problem, student);
    if (unknown.isPresent()) {
      return unknown;
    }
    String name = problem.studentName(student);
    return unless(roles.isStuck(student), "%s is willing to move", name)
        .or(
            () ->
                unless(
                    roles.isStuckAt(student, UNASSIGNED),
                    "%s is willing to move once she is unassigned",
                    name));
  }

  /** Lemma 3: none of them is freed, even if everyone else is free from the start. */
  private Optional<String> deadlock(Roles roles, List<Integer> students) {
    Optional<String> unheld = roles.faultOfHeld(students);
    if (unheld.isPresent()) {
      return unheld;
    } else if (students.stream().noneMatch(roles::isStuck)) {
      return Optional.of("none of the students is stuck");
    }
    int[] round = new int[problem.studentCount()];
    students.forEach(i -> round[i] = Roles.NEVER);
    return roles.freedEarly(round).map(i -> problem.studentName(i) + " can be displaced");
  }
}
