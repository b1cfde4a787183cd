package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Incentives;
import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Stability;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The path of Result 13, on which the farsighted students clear the way for the myopic. They leave
 * their seats, make schools overflow where they are free, and leave again. Once nobody is stuck,
 * the seated myopic students go to their places as these have room, and then all the others sit
 * down.
 */
final class StaffedPath {
  private final Problem problem;
  private final Rules rules;
  private final Incentives incentives;
  private final Matching target;
  private final Budget budget;
  private final PathBuilder builder;

  /**
   * Two farsighted students with their first choices, at different schools. One is always off her
   * place, and gains.
   */
  private final List<Integer> gainers;

  StaffedPath(Incentives incentives, Rules rules, Matching start, Budget budget) {
    this.incentives = incentives;
    this.rules = rules;
    this.budget = budget;
    problem = incentives.problem();
    target = incentives.target();
    builder = new PathBuilder(problem, start);
    Set<Integer> schools = new HashSet<>(List.of(UNASSIGNED));
    gainers =
        students(i -> !rules.isMyopic(i) && hasFirstChoice(i) && schools.add(target.place(i)))
            .stream()
            .limit(2)
            .toList();
  }

  private boolean hasFirstChoice(int student) {
    return IntStream.range(0, problem.preferenceRank(student, target.place(student)))
        .map(rank -> problem.placeAt(student, rank))
        .allMatch(s -> s != UNASSIGNED && problem.capacity(s) == 0);
  }

  /** Empty if the students come to a halt. It is for the checker to accept the rest. */
  Optional<List<Matching>> build() {
    if (incentives.anyoneStuck(Matching.empty(problem))) {
      return Optional.empty();
    }
    if (students(i -> !rules.isMyopic(i) && incentives.gains(i, builder.place(i))).isEmpty()) {
      open();
    }
    while (!students(i -> builder.place(i) != UNASSIGNED && builder.place(i) != target.place(i))
        .isEmpty()) {
      budget.check();
      if (!(release()
          || displace(i -> incentives.stuck(i, builder.place(i)))
          || advance()
          || displace(i -> builder.place(i) != target.place(i))
          || displace(rules::isMyopic))) {
        return Optional.empty();
      }
      builder.move();
    }
    students(i -> true).forEach(i -> builder.put(i, target.place(i)));
    builder.move();
    return Optional.of(builder.matchings());
  }

  /**
   * No farsighted student gains yet, so a myopic one improves, and one of the two leaves with her.
   */
  private void open() {
    for (Stability.BlockingPair pair : Stability.blockingPairs(problem, builder.last())) {
      if (rules.isMyopic(pair.student())) {
        int s = pair.place();
        List<Integer> roster = s == UNASSIGNED ? List.of() : builder.last().rosters(problem).get(s);
        if (!roster.isEmpty() && roster.size() == problem.capacity(s)) {
          builder.put(roster.get(roster.size() - 1), UNASSIGNED);
        }
        gainers.stream()
            .filter(i -> builder.last().place(i) != s)
            .limit(1)
            .forEach(i -> builder.put(i, UNASSIGNED));
        builder.move(pair.student(), s);
        return;
      }
    }
  }

  private boolean release() {
    List<Integer> leavers =
        students(
            i ->
                !rules.isMyopic(i)
                    && builder.place(i) != UNASSIGNED
                    && !incentives.stuck(i, builder.place(i)));
    leavers.forEach(i -> builder.put(i, UNASSIGNED));
    return !leavers.isEmpty();
  }

  /**
   * A seat that is left empty takes one more student to fill, so schools at which all the victims
   * can go at once come first.
   */
  private boolean displace(IntPredicate victim) {
    return displace(victim, true) || displace(victim, false);
  }

  /**
   * At every school that they can make overflow, free students displace some of the victims, or
   * else {@code all} or none.
   */
  private boolean displace(IntPredicate victim, boolean all) {
    Matching now = builder.last();
    List<List<Integer>> rosters = now.rosters(problem);
    boolean any = false;
    for (int s = 0; s < rosters.size(); s++) {
      int school = s;
      List<Integer> victims = rosters.get(s).stream().filter(victim::test).toList();
      if (victims.isEmpty() || wouldSeatBothGainers(s)) {
        continue;
      }
      long vacant = (long) problem.capacity(s) - rosters.get(s).size();
      List<Integer> free =
          IntStream.range(0, problem.studentCount())
              .map(rank -> problem.studentAt(school, rank))
              .filter(
                  j ->
                      !rules.isMyopic(j)
                          && now.place(j) == UNASSIGNED
                          && builder.place(j) == UNASSIGNED
                          && !incentives.stuck(j, school))
              .limit(Math.max(vacant + 1, victims.size()))
              .boxed()
              .toList();
      List<Integer> displaced =
          ReleaseAndDisplace.victims(problem, s, free, victims, victims.size());
      if (free.size() > vacant && displaced.size() >= (all ? victims.size() : 1)) {
        displaced.forEach(k -> builder.put(k, UNASSIGNED));
        free.stream()
            .limit(Math.max(vacant + 1, displaced.size()))
            .forEach(j -> builder.put(j, school));
        any = true;
      }
    }
    return any;
  }

  private boolean wouldSeatBothGainers(int school) {
    return gainers.size() == 2
        && gainers.stream()
            .allMatch(i -> target.place(i) == school || target.place(i) == builder.place(i));
  }

  /** Seated myopic students go to their places, as far as those have free seats. */
  private boolean advance() {
    int[] sizes = builder.last().sizes(problem);
    boolean any = false;
    for (int i :
        students(
            i ->
                rules.isMyopic(i)
                    && builder.place(i) != UNASSIGNED
                    && incentives.gains(i, builder.place(i)))) {
      int s = target.place(i);
      if (s == UNASSIGNED || sizes[s]++ < problem.capacity(s)) {
        builder.put(i, s);
        any = true;
      }
    }
    return any;
  }

  private List<Integer> students(IntPredicate test) {
    return IntStream.range(0, problem.studentCount()).filter(test).boxed().toList();
  }
}
