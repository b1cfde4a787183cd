package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.limit.Budget;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a schedule with pauses into a path under a horizon. Where a step repeats a matching or its
 * move has no gainer, some student <em>blinks</em>: she leaves her seat for that one step, and
 * returns. That makes the matching new, and while she is out she gains.
 */
final class Blinks {
  private final Problem problem;
  private final Rules rules;
  private final List<Matching> schedule;
  private final Budget budget;
  private final PathChecker checker;
  private final List<Matching> path;

  Blinks(Problem problem, Rules rules, List<Matching> schedule, Budget budget) {
    this.problem = problem;
    this.rules = rules;
    this.schedule = schedule;
    this.budget = budget;
    checker = new PathChecker(problem, rules);
    path = new ArrayList<>(schedule);
  }

  /**
   * Chooses the steps from the last to the first, so that what each move looks ahead to is known.
   */
  Optional<List<Matching>> path() {
    Set<Matching> used = new HashSet<>(List.of(path.get(0), path.get(path.size() - 1)));
    for (int step = path.size() - 2; step > 0; step--) {
      int at = step;
      Optional<Matching> chosen =
          variants(step).filter(it -> !used.contains(it) && fits(at, it)).findFirst();
      if (chosen.isEmpty()) {
        return Optional.empty();
      }
      path.set(step, chosen.get());
      used.add(chosen.get());
    }
    return Optional.of(path);
  }

  /**
   * The scheduled matching, and then the same with one student out. She must not be one who acts
   * with this step in view.
   */
  private Stream<Matching> variants(int step) {
    Matching scheduled = schedule.get(step);
    int earlier = step - rules.longestSight();
    Set<Integer> watching =
        earlier < 0
            ? Set.of()
            : checker.consenting(schedule.get(earlier), schedule.get(earlier + 1)).orElse(Set.of());
    int n = problem.studentCount();
    return Stream.concat(
        Stream.of(scheduled),
        IntStream.range(0, n)
            .map(k -> (step + k) % n)
            .filter(i -> scheduled.place(i) != UNASSIGNED && !watching.contains(i))
            .mapToObj(
                i -> {
                  int[] places = scheduled.places();
                  places[i] = UNASSIGNED;
                  return Matching.of(problem, places);
                }));
  }

  /**
   * The move before it may still lack a gainer, whom an earlier blink will supply. The first move
   * cannot wait for that.
   */
  private boolean fits(int step, Matching matching) {
    budget.check();
    Matching before = schedule.get(step - 1);
    Matching ahead = reference(step - 1);
    return checker.allows(matching, path.get(step + 1), reference(step))
        && (step == 1
            ? checker.allows(before, matching, ahead)
            : checker
                .consenting(before, matching)
                .filter(
                    all ->
                        all.stream()
                            .noneMatch(i -> problem.prefers(i, before.place(i), ahead.place(i))))
                .isPresent())
        && (step != rules.longestSight()
            || checker.allows(schedule.get(0), schedule.get(1), matching));
  }

  private Matching reference(int step) {
    return path.get(rules.reference(step, path.size() - 1));
  }
}
