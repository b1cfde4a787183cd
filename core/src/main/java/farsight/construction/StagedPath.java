package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Incentives;
import farsight.limit.Budget;
import farsight.mechanism.EadamStage;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The path of Result 9, from any matching to EADAM's outcome. In each stage of EADAM, whoever
 * prefers the outcome to her place leaves. Then the unassigned students take the seats that the
 * stage gives them, and displace those whom it puts elsewhere. Every actor gains strictly, so any
 * number of them may act at once, from one up.
 */
final class StagedPath {
  private final Problem problem;
  private final Incentives incentives;
  private final Budget budget;
  private final int width;
  private final PathBuilder builder;

  private StagedPath(Incentives incentives, Rules rules, Matching start, Budget budget) {
    this.incentives = incentives;
    this.budget = budget;
    problem = incentives.problem();
    width = rules.maxCoalition().orElse(Integer.MAX_VALUE);
    builder = new PathBuilder(problem, start);
  }

  /** Empty unless the target is EADAM's outcome. */
  static Optional<List<Matching>> build(
      Incentives incentives, Rules rules, Matching start, Budget budget) {
    List<EadamStage> stages =
        Efficiency.holds(incentives.problem(), incentives.target())
            ? EadamStage.of(incentives.problem(), budget)
            : List.of();
    if (stages.isEmpty() || !stages.get(stages.size() - 1).matching().equals(incentives.target())) {
      return Optional.empty();
    }
    StagedPath path = new StagedPath(incentives, rules, start, budget);
    stages.forEach(stage -> path.run(stage.matching()));
    return Optional.of(path.builder.matchings());
  }

  private void run(Matching stage) {
    // A gainer who already has the stage's seat would only leave it to take it again.
    inGroups(
        i ->
            builder.place(i) != UNASSIGNED
                && builder.place(i) != stage.place(i)
                && incentives.gains(i, builder.place(i)),
        i -> builder.put(i, UNASSIGNED));
    inGroups(
        i -> builder.place(i) == UNASSIGNED && stage.place(i) != UNASSIGNED, i -> enter(i, stage));
  }

  private void enter(int student, Matching stage) {
    int school = stage.place(student);
    int[] occupants = students(i -> builder.place(i) == school).toArray();
    if (occupants.length == problem.capacity(school)) {
      builder.put(
          IntStream.of(occupants).filter(i -> stage.place(i) != school).findFirst().orElseThrow(),
          UNASSIGNED);
    }
    builder.put(student, school);
  }

  /**
   * Lets the students who pass the test act, as many at a time as the rules allow, until none does.
   */
  private void inGroups(IntPredicate test, IntConsumer action) {
    while (students(test).findAny().isPresent()) {
      budget.check();
      IntStream.of(students(test).limit(width).toArray()).forEach(action);
      builder.move();
    }
  }

  private IntStream students(IntPredicate test) {
    return IntStream.range(0, problem.studentCount()).filter(test);
  }
}
