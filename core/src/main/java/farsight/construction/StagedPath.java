package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Incentives;
import farsight.limit.Budget;
import farsight.mechanism.EadamStage;
import farsight.mechanism.Waivers;
import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The path of Results 7, 9 and 12, from any matching into the stable set that they give. In each
 * stage of EADAM the seated students act, and then the unassigned. A farsighted student gives up
 * her seat if she prefers her place in the stage, and takes that place when it would have her. A
 * myopic student takes the best place that would have her. A full school drops its lowest student.
 *
 * <p>Every actor gains strictly, so any number of them may act at once, from one up.
 */
public final class StagedPath {
  private final Problem problem;
  private final Rules rules;
  private final int[] places;
  private final Consumer<int[]> afterEachMove;

  /** By school, the ranks of its students. */
  private final List<SortedSet<Integer>> ranks = new ArrayList<>();

  /** How many have acted in the move under way. */
  private int actors;

  private StagedPath(Problem problem, Rules rules, Matching start, Consumer<int[]> afterEachMove) {
    this.problem = problem;
    this.rules = rules;
    this.afterEachMove = afterEachMove;
    places = start.places();
    for (List<Integer> roster : start.rosters(problem)) {
      int school = ranks.size();
      ranks.add(new TreeSet<>(roster.stream().map(i -> problem.priorityRank(school, i)).toList()));
    }
  }

  /** The member at which the path ends, without the path, which may be too long to hold. */
  public static Matching end(Problem problem, Rules rules, Matching start, Budget budget) {
    StagedPath path = new StagedPath(problem, rules, start, places -> budget.check());
    stages(problem, rules, budget).forEach(path::run);
    return Matching.of(problem, path.places);
  }

  public static List<Matching> from(Problem problem, Rules rules, Matching start, Budget budget) {
    return along(stages(problem, rules, budget), problem, rules, start, budget);
  }

  /** Empty if the target is plainly no member. The path may still end at another. */
  static Optional<List<Matching>> towards(
      Incentives incentives, Rules rules, Matching start, Budget budget) {
    Problem problem = incentives.problem();
    Matching target = incentives.target();
    if (rules.foresight() == Foresight.FULL
        ? !Efficiency.holds(problem, target)
        : !incentives.isDead(rules, target)) {
      return Optional.empty();
    }
    List<Matching> stages = stages(problem, rules, budget);
    return IntStream.range(0, problem.studentCount())
            .allMatch(
                i -> rules.isMyopic(i) || stages.get(stages.size() - 1).place(i) == target.place(i))
        ? Optional.of(along(stages, problem, rules, start, budget))
        : Optional.empty();
  }

  /** Only the farsighted heed the stages, so without them any one matching will do. */
  private static List<Matching> stages(Problem problem, Rules rules, Budget budget) {
    return rules.foresight() == Foresight.MYOPIC
        ? List.of(Matching.empty(problem))
        : EadamStage.of(problem, Waivers.allBut(rules.myopic()), budget).stream()
            .map(EadamStage::matching)
            .toList();
  }

  private static List<Matching> along(
      List<Matching> stages, Problem problem, Rules rules, Matching start, Budget budget) {
    PathBuilder builder = new PathBuilder(problem, start);
    StagedPath path =
        new StagedPath(
            problem,
            rules,
            start,
            places -> {
              budget.check();
              IntStream.range(0, places.length).forEach(i -> builder.put(i, places[i]));
              builder.move();
            });
    stages.forEach(path::run);
    return builder.matchings();
  }

  private void run(Matching stage) {
    for (boolean seated : new boolean[] {true, false}) {
      for (boolean moved = true; moved; ) {
        // Who is displaced in a move must wait for the next, since she would not consent to it.
        moved = false;
        for (int i :
            IntStream.range(0, places.length)
                .filter(i -> (places[i] != UNASSIGNED) == seated)
                .toArray()) {
          moved |= (places[i] != UNASSIGNED) == seated && act(i, choice(i, stage));
        }
        endMove();
      }
    }
  }

  private int choice(int student, Matching stage) {
    int own = places[student];
    if (rules.isMyopic(student)) {
      int rank = 0;
      while (problem.placeAt(student, rank) != own
          && !takes(problem.placeAt(student, rank), student)) {
        rank++;
      }
      return problem.placeAt(student, rank);
    }
    int wanted = stage.place(student);
    return !problem.prefers(student, wanted, own)
        ? own
        : own == UNASSIGNED && takes(wanted, student) ? wanted : UNASSIGNED;
  }

  private boolean takes(int place, int student) {
    return place == UNASSIGNED
        || ranks.get(place).size() < problem.capacity(place)
        || (problem.capacity(place) > 0
            && problem.priorityRank(place, student) < ranks.get(place).last());
  }

  private boolean act(int student, int place) {
    if (place == places[student]) {
      return false;
    }
    // One who changes schools moves alone, as a seat that another gives up is not yet free for her.
    boolean alone = places[student] != UNASSIGNED && place != UNASSIGNED;
    if (alone) {
      endMove();
    }
    if (place != UNASSIGNED && ranks.get(place).size() == problem.capacity(place)) {
      put(problem.studentAt(place, ranks.get(place).last()), UNASSIGNED);
    }
    put(student, place);
    if (++actors == rules.maxCoalition().orElse(0) || alone) {
      endMove();
    }
    return true;
  }

  private void endMove() {
    if (actors > 0) {
      afterEachMove.accept(places);
      actors = 0;
    }
  }

  private void put(int student, int place) {
    if (places[student] != UNASSIGNED) {
      ranks.get(places[student]).remove(problem.priorityRank(places[student], student));
    }
    if (place != UNASSIGNED) {
      ranks.get(place).add(problem.priorityRank(place, student));
    }
    places[student] = place;
  }
}
