package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Closure;
import farsight.bound.Incentives;
import farsight.lemma.Premises;
import farsight.limit.Budget;
import farsight.limit.Tuning;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A best-first search for a fully farsighted path on which one student acts at a time. Free
 * students can sit anywhere and leave again, so a state says only where the held ones sit. A
 * displacement after which all its entrants are still free is always made. The search branches on
 * the others, which cost a student her freedom. It is bounded, and proves nothing by failing.
 */
final class DisplacementSearch {

  private final Problem problem;
  private final Rules rules;
  private final Incentives incentives;
  private final Budget budget;
  private final boolean strict;
  private final Random random = new Random(1);
  private final Queue<State> open =
      new PriorityQueue<>(Comparator.comparingLong(State::cost).thenComparingLong(State::serial));
  private long serial;

  /** The fillers take the school's vacant seats, and then the displacer takes the victim's. */
  private record Displacement(int school, List<Integer> fillers, int displacer, int victim) {}

  /** The state that a displacement makes of the places {@code before} it, not yet worked out. */
  private record State(
      @Nullable State parent, Matching before, Optional<Displacement> by, long cost, long serial) {}

  DisplacementSearch(Incentives incentives, Rules rules, Budget budget) {
    this.incentives = incentives;
    this.rules = rules;
    this.budget = budget;
    problem = incentives.problem();
    strict = Premises.actorsMustGain(rules);
  }

  Optional<List<Matching>> from(Matching start) {
    int[] released = start.places();
    Arrays.setAll(
        released, i -> incentives.willing(i, start.place(i), strict) ? UNASSIGNED : start.place(i));
    open.add(new State(null, Matching.of(problem, released), Optional.empty(), 0, 0));
    Set<Matching> seen = new HashSet<>();
    long pairs = (problem.studentCount() + 1L) * (problem.schoolCount() + 1);
    for (long left = budget.tuned(Tuning.DISPLACEMENT_EFFORT) / pairs;
        left >= 0 && !open.isEmpty();
        left--) {
      budget.check();
      State state = open.remove();
      int[] places = settled(state, it -> {});
      Matching matching = Matching.of(problem, places);
      if (!incentives.anyoneStuck(matching)) {
        return Optional.of(replay(start, state));
      }
      if (seen.add(matching)
          && new Closure(problem, rules, matching, incentives.target()).refutation().isEmpty()) {
        branch(state, places);
      }
    }
    return Optional.empty();
  }

  /** The places after the state's displacement and all the costless ones that follow. */
  private int[] settled(State state, Consumer<Displacement> log) {
    int[] places = state.before().places();
    state.by().ifPresent(it -> apply(it, places, log));
    for (boolean moved = true; moved && incentives.anyoneStuck(Matching.of(problem, places)); ) {
      moved = false;
      List<List<Integer>> rosters = Matching.of(problem, places).rosters(problem);
      for (int s = 0; s < rosters.size(); s++) {
        budget.check();
        List<Integer> roster = rosters.get(s);
        List<Integer> costless = roster.isEmpty() ? List.of() : costless(places, s);
        while (!roster.isEmpty()
            && costless.size() > vacant(s, roster)
            && problem.outranks(s, costless.get(0), roster.get(roster.size() - 1))) {
          List<Integer> fillers = costless.subList(1, vacant(s, roster) + 1);
          apply(
              new Displacement(s, fillers, costless.get(0), roster.remove(roster.size() - 1)),
              places,
              log);
          moved = true;
        }
      }
    }
    return places;
  }

  private void apply(Displacement move, int[] places, Consumer<Displacement> log) {
    log.accept(move);
    places[move.victim()] = UNASSIGNED;
    Stream.concat(move.fillers().stream(), Stream.of(move.displacer()))
        .filter(j -> !incentives.willing(j, move.school(), strict))
        .forEach(j -> places[j] = move.school());
  }

  private void branch(State state, int[] places) {
    Matching matching = Matching.of(problem, places);
    List<List<Integer>> rosters = matching.rosters(problem);
    long cost = IntStream.range(0, places.length).mapToLong(i -> cost(i, places[i])).sum();
    for (int s = 0; s < rosters.size(); s++) {
      int school = s;
      List<Integer> free = new ArrayList<>(free(places, s));
      Collections.shuffle(free, random);
      free.sort(Comparator.comparingLong(j -> cost(j, school)));
      int vacant = vacant(s, rosters.get(s));
      for (int victim : free.size() > vacant ? rosters.get(s) : List.<Integer>of()) {
        free.stream()
            .filter(j -> problem.outranks(school, j, victim))
            .limit(budget.tuned(Tuning.DISPLACERS))
            .forEach(
                j -> {
                  List<Integer> fillers =
                      free.stream().filter(it -> !it.equals(j)).limit(vacant).toList();
                  long after =
                      cost
                          - cost(victim, school)
                          + cost(j, school)
                          + fillers.stream().mapToLong(it -> cost(it, school)).sum();

                  open.add(
                      new State(
                          state,
                          matching,
                          Optional.of(new Displacement(school, fillers, j, victim)),
                          after,
                          serial++));
                });
      }
    }
  }

  /** A stuck student is three times the burden of one who merely idles in her own seat. */
  private long cost(int student, int place) {
    return place == UNASSIGNED || incentives.willing(student, place, strict)
        ? 0
        : incentives.stuck(student, place) ? 3 : 1;
  }

  /** The free students, in the school's order. */
  private List<Integer> free(int[] places, int school) {
    return IntStream.range(0, places.length)
        .map(rank -> problem.studentAt(school, rank))
        .filter(j -> places[j] == UNASSIGNED && incentives.willing(j, UNASSIGNED, strict))
        .boxed()
        .toList();
  }

  private List<Integer> costless(int[] places, int school) {
    return free(places, school).stream()
        .filter(j -> incentives.willing(j, school, strict))
        .toList();
  }

  private int vacant(int school, List<Integer> roster) {
    return problem.capacity(school) - roster.size();
  }

  private List<Matching> replay(Matching start, State last) {
    Deque<State> states = new ArrayDeque<>();
    for (State state = last; state != null; state = state.parent()) {
      states.push(state);
    }
    PathBuilder builder = new PathBuilder(problem, start);
    List<Integer> students = IntStream.range(0, problem.studentCount()).boxed().toList();
    release(builder, students);
    for (State state : states) {
      settled(
          state,
          move -> {
            move.fillers().forEach(j -> builder.move(j, move.school()));
            builder.put(move.victim(), UNASSIGNED);
            builder.move(move.displacer(), move.school());
            release(builder, move.fillers());
            release(builder, List.of(move.displacer()));
          });
    }
    students.forEach(i -> builder.move(i, incentives.target().place(i)));
    return builder.matchings();
  }

  private void release(PathBuilder builder, List<Integer> students) {
    students.stream()
        .filter(i -> incentives.willing(i, builder.place(i), strict))
        .forEach(i -> builder.move(i, UNASSIGNED));
  }
}
