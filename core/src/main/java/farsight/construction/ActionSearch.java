package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.ActionCount;
import farsight.bound.Displacers;
import farsight.bound.Incentives;
import farsight.lemma.Premises;
import farsight.limit.Budget;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Plans a short path for small coalitions. It fills each move with actions that lower the {@link
 * ActionCount}, chosen at random, and starts again many times. Actions that commute thus get one
 * order each time, and are never searched through. The draws are seeded, so the result is fixed.
 */
final class ActionSearch {
  private final Problem problem;
  private final Incentives incentives;
  private final Matching target;
  private final PathChecker checker;
  private final ActionCount count;
  private final Budget budget;
  private final int limit;
  private final boolean strict;
  private final Random random = new Random(1);

  /** The student goes to the place, and takes the victim's seat unless that is -1. */
  private record Action(int student, int place, int victim) {}

  ActionSearch(Problem problem, Rules rules, Matching target, Budget budget) {
    this.problem = problem;
    this.target = target;
    this.budget = budget;
    incentives = new Incentives(problem, target);
    checker = new PathChecker(problem, rules);
    count = new ActionCount(incentives);
    limit = rules.maxCoalition().orElseThrow();
    strict = Premises.actorsMustGain(rules);
  }

  /** One try at a path of at most so many moves. */
  Optional<List<Matching>> attempt(Matching start, int maxLength) {
    PathBuilder builder = new PathBuilder(problem, start);
    double helpFirst = random.nextDouble();
    Matching now = start;
    for (int moves = 0; !now.equals(target); moves++) {
      budget.check();
      Matching next = move(now, helpFirst);
      if (next.equals(now)
          || count.from(next.places()) > (maxLength - moves - 1L) * limit
          || moves >= maxLength) {
        return Optional.empty();
      }
      IntStream.range(0, problem.studentCount()).forEach(i -> builder.put(i, next.place(i)));
      builder.move();
      now = next;
    }
    return Optional.of(builder.matchings());
  }

  private Matching move(Matching start, double helpFirst) {
    Matching now = start;
    for (int actors = 0; actors < limit; actors++) {
      Optional<Matching> next = first(start, now, useful(start, now, helpFirst), -1);
      // Where nothing helps at once, a step aside may open the way.
      for (int loss = 0; next.isEmpty() && loss <= (actors == 0 ? 2 : 0); loss++) {
        next =
            actors == 0 || random.nextBoolean() ? first(start, now, any(start, now), loss) : next;
      }
      if (next.isEmpty()) {
        break;
      }
      now = next.get();
    }
    return now;
  }

  /**
   * The first action that raises the count by at most {@code loss}, and that the move can take in.
   */
  private Optional<Matching> first(Matching start, Matching now, List<Action> actions, int loss) {
    int before = estimate(now.places());
    for (Action action : actions) {
      int[] places = now.places();
      places[action.student()] = action.place();
      if (action.victim() >= 0) {
        places[action.victim()] = UNASSIGNED;
      }
      if (estimate(places) <= before + loss
          && checker.allows(start, Matching.of(problem, places), target)) {
        return Optional.of(Matching.of(problem, places));
      }
    }
    return Optional.empty();
  }

  /**
   * The count, and a price for each stuck student whom only students in their own seats outrank.
   */
  private int estimate(int[] places) {
    return count.from(places)
        + 3 * (int) IntStream.range(0, places.length).filter(k -> isSheltered(places, k)).count();
  }

  private boolean isSheltered(int[] places, int student) {
    int school = places[student];
    if (school == UNASSIGNED
        || school == target.place(student)
        || !incentives.stuck(student, school)) {
      return false;
    }
    for (int rank = problem.priorityRank(school, student) - 1; rank >= 0; rank--) {
      int j = problem.studentAt(school, rank);
      if (places[j] != target.place(j) && !incentives.stuck(j, school)) {
        return false;
      }
    }
    return true;
  }

  /** Those who could displace a sheltered student, if they were out of their seats. */
  private Set<Integer> reserves(int[] places) {
    return IntStream.range(0, places.length)
        .filter(k -> isSheltered(places, k))
        .flatMap(
            k ->
                IntStream.range(0, problem.priorityRank(places[k], k))
                    .map(rank -> problem.studentAt(places[k], rank)))
        .boxed()
        .collect(Collectors.toSet());
  }

  /** Displacements that those to come cannot make, and entries into students' own seats. */
  private List<Action> useful(Matching start, Matching now, double helpFirst) {
    int[] shortfalls = count.shortfalls(now.places());
    Set<Integer> reserves = reserves(now.places());
    Set<Integer> homes = reserves.stream().map(now::place).collect(Collectors.toSet());
    List<Action> help =
        actions(
            start,
            now,
            (j, s) ->
                s != UNASSIGNED
                    && s != target.place(j)
                    && (now.place(j) != target.place(j) || reserves.contains(j))
                    && (shortfalls[s] > 0 || homes.contains(s)));
    List<Action> own = actions(start, now, (j, s) -> s == target.place(j));
    return random.nextDouble() < helpFirst + 0.3
        ? Stream.concat(help.stream(), own.stream()).toList()
        : Stream.concat(own.stream(), help.stream()).toList();
  }

  private List<Action> any(Matching start, Matching now) {
    int[] shortfalls = count.shortfalls(now.places());
    List<Action> atShortfalls = actions(start, now, (j, s) -> s != UNASSIGNED && shortfalls[s] > 0);
    return Stream.concat(
            atShortfalls.stream(),
            actions(
                start,
                now,
                (j, s) -> s == UNASSIGNED || (shortfalls[s] == 0 && random.nextInt(4) == 0))
                .stream())
        .toList();
  }

  /** In random order, the actions of those who are willing and have not yet acted in this move. */
  private List<Action> actions(Matching start, Matching now, Displacers.MayEnter wanted) {
    List<List<Integer>> rosters = now.rosters(problem);
    List<Action> actions = new ArrayList<>();
    for (int j = 0; j < problem.studentCount(); j++) {
      boolean acted = now.place(j) != start.place(j) && now.place(j) != UNASSIGNED;
      for (int s = UNASSIGNED;
          s < rosters.size() && !acted && incentives.willing(j, start.place(j), strict);
          s++) {
        if (s == now.place(j) || !wanted.test(j, s)) {
          continue;
        }
        if (s == UNASSIGNED || rosters.get(s).size() < problem.capacity(s)) {
          actions.add(new Action(j, s, -1));
        } else {
          for (int k : rosters.get(s)) {
            if (problem.outranks(s, j, k)) {
              actions.add(new Action(j, s, k));
            }
          }
        }
      }
    }
    Collections.shuffle(actions, random);
    return actions;
  }
}
