package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Incentives;
import farsight.limit.Budget;
import farsight.limit.Tuning;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A path under a horizon k of 2 or more. It is first laid out as <em>blocks</em> of moves, each
 * followed by a pause of k - 1 steps. Whoever acts in a block ends it no worse off than she was at
 * any time in it, and looks ahead only into the pause, so she consents. {@link Blinks} then turns
 * the pauses into moves.
 */
final class HorizonPlan {
  private final Incentives incentives;
  private final Problem problem;
  private final Matching target;
  private final Rules rules;
  private final Budget budget;
  private final Evictions evictions;

  HorizonPlan(Incentives incentives, Rules rules, Budget budget) {
    this.incentives = incentives;
    this.rules = rules;
    this.budget = budget;
    problem = incentives.problem();
    target = incentives.target();
    evictions = new Evictions(incentives, budget);
  }

  /** One try for each first block, whose first move needs a student who gains. */
  Stream<Supplier<Optional<List<Matching>>>> tries(Matching start) {
    if (students(i -> evictions.depth(i, start.place(i)) == Evictions.NEVER)
        .findAny()
        .isPresent()) {
      return Stream.empty();
    }
    Stream<List<Matching>> climbs =
        students(i -> true)
            .boxed()
            .flatMap(
                i ->
                    IntStream.range(0, problem.preferenceRank(i, start.place(i)))
                        .map(rank -> problem.placeAt(i, rank))
                        .filter(s -> s != UNASSIGNED && evictions.depth(i, s) < Evictions.NEVER)
                        .mapToObj(s -> climb(start, i, s)));
    return Stream.concat(Stream.of(settle(start)), climbs)
        .filter(block -> !block.isEmpty())
        .limit(budget.tuned(Tuning.OPENINGS))
        .map(
            opening ->
                () ->
                    schedule(start, opening)
                        .flatMap(it -> new Blinks(problem, rules, it, budget).path()));
  }

  private Optional<List<Matching>> schedule(Matching start, List<Matching> opening) {
    List<Matching> steps = new ArrayList<>(List.of(start));
    Set<Matching> paused = new HashSet<>();
    for (List<Matching> block = opening; !block.isEmpty(); ) {
      budget.check();
      steps.addAll(block);
      Matching now = steps.get(steps.size() - 1);
      if (now.equals(target)) {
        return Optional.of(steps);
      }
      PathBuilder.requireRoom(problem, (long) steps.size() + rules.longestSight());
      steps.addAll(Collections.nCopies(rules.longestSight() - 1, now));
      block = paused.add(now) ? nextBlock(now) : List.of();
    }
    return Optional.empty();
  }

  /** Whoever can takes her seat. Otherwise the stuck student who is easiest to move is moved. */
  private List<Matching> nextBlock(Matching now) {
    Stream<List<Matching>> removals =
        students(i -> evictions.of(i, now.place(i)).isPresent())
            .boxed()
            .sorted(Comparator.comparingInt(i -> evictions.depth(i, now.place(i))))
            .map(
                i -> {
                  Evictions.Eviction eviction = evictions.of(i, now.place(i)).orElseThrow();
                  return eviction.school() == now.place(i)
                      ? evict(now, i, eviction)
                      : climb(now, i, eviction.school());
                });
    return Stream.concat(Stream.of(settle(now)), removals)
        .filter(it -> !it.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /**
   * The gainers leave and then take their seats, except those who would have to displace a higher
   * student.
   */
  private List<Matching> settle(Matching now) {
    Set<Integer> gainers =
        students(i -> incentives.gains(i, now.place(i)))
            .boxed()
            .collect(Collectors.toCollection(HashSet::new));
    List<List<Integer>> occupants = now.rosters(problem);
    List<List<Integer>> owners = target.rosters(problem);
    List<Integer> victims = new ArrayList<>();
    // A gainer who must wait keeps her seat, and may so keep another waiting.
    for (int before = -1; before != gainers.size(); ) {
      before = gainers.size();
      victims.clear();
      for (int s = 0; s < problem.schoolCount(); s++) {
        victims.addAll(makeRoom(s, occupants.get(s), owners.get(s), gainers));
      }
    }
    int[] seated = moved(now, victims, UNASSIGNED).places();
    gainers.forEach(i -> seated[i] = target.place(i));
    return Stream.of(moved(now, gainers, UNASSIGNED), Matching.of(problem, seated))
        .filter(it -> !it.equals(now))
        .distinct()
        .toList();
  }

  /**
   * Whom the school's entrants displace. Its lowest entrants are struck from the gainers until they
   * can.
   */
  private List<Integer> makeRoom(
      int school, List<Integer> occupants, List<Integer> owners, Set<Integer> gainers) {
    List<Integer> entrants = new ArrayList<>(owners.stream().filter(gainers::contains).toList());
    List<Integer> staying = occupants.stream().filter(i -> !gainers.contains(i)).toList();
    List<Integer> strangers = staying.stream().filter(i -> target.place(i) != school).toList();
    while (true) {
      int excess = Math.max(0, staying.size() + entrants.size() - problem.capacity(school));
      List<Integer> victims = strangers.subList(strangers.size() - excess, strangers.size());
      if (IntStream.range(0, excess)
          .allMatch(k -> problem.outranks(school, entrants.get(k), victims.get(k)))) {
        return victims;
      }
      gainers.remove(entrants.remove(entrants.size() - 1));
    }
  }

  /**
   * The helper and enough others make the school overflow. Those who liked their places better then
   * go back.
   */
  private List<Matching> evict(Matching now, int victim, Evictions.Eviction eviction) {
    int school = eviction.school();
    Matching ready =
        now.place(eviction.helper()) == school
            ? moved(now, List.of(eviction.helper()), UNASSIGNED)
            : now;
    int vacant = problem.capacity(school) - ready.sizes(problem)[school];
    Stream<Integer> fillers =
        students(
                i ->
                    now.place(i) != school
                        && i != eviction.helper()
                        && evictions.depth(i, school) < eviction.depth())
            .boxed()
            .sorted(Comparator.comparingInt(i -> evictions.depth(i, school)))
            .limit(vacant);
    List<Integer> entrants = Stream.concat(Stream.of(eviction.helper()), fillers).toList();
    if (entrants.size() <= vacant) {
      return List.of();
    }
    Matching crowded = moved(moved(ready, List.of(victim), UNASSIGNED), entrants, school);
    int[] back = crowded.places();
    entrants.stream()
        .filter(i -> problem.prefers(i, now.place(i), school))
        .forEach(i -> back[i] = now.place(i));
    return Stream.of(ready, crowded, Matching.of(problem, back))
        .filter(it -> !it.equals(now))
        .distinct()
        .toList();
  }

  /**
   * The student moves up to the school. If she is below all who are there, the highest steps out
   * and comes back with her.
   */
  private List<Matching> climb(Matching now, int student, int school) {
    List<Integer> roster = now.rosters(problem).get(school);
    if (roster.size() < problem.capacity(school)) {
      return List.of(moved(now, List.of(student), school));
    } else if (roster.isEmpty()) {
      return List.of();
    }
    int lowest = roster.get(roster.size() - 1);
    Matching after = moved(moved(now, List.of(lowest), UNASSIGNED), List.of(student), school);
    if (problem.outranks(school, student, lowest)) {
      return List.of(after);
    } else if (roster.size() > 1) {
      return List.of(moved(now, List.of(roster.get(0)), UNASSIGNED), after);
    }
    // The school has one seat. She leaves her own, and holds that one for a step while its owner is
    // out.
    Matching out = moved(now, List.of(student), UNASSIGNED);
    return rules.longestSight() < 3
        ? List.of()
        : Stream.concat(
                Collections.nCopies(rules.longestSight() - 2, out).stream(),
                Stream.of(moved(out, roster, UNASSIGNED), after, out))
            .toList();
  }

  private Matching moved(Matching matching, Collection<Integer> students, int place) {
    int[] places = matching.places();
    students.forEach(i -> places[i] = place);
    return Matching.of(problem, places);
  }

  private IntStream students(IntPredicate test) {
    return IntStream.range(0, problem.studentCount()).filter(test);
  }
}
