package farsight.cp;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;

/**
 * Proposes a matching that the known paths do not cover. The rest of a path from any of its
 * matchings is a path, so a path covers its own matchings and every matching with a move to one of
 * them.
 */
public final class StartModel {
  private final Problem problem;
  private final Rules rules;
  private final Set<Matching> covered = new LinkedHashSet<>();
  private final Set<Entry> entries = new LinkedHashSet<>();

  /** A matching of a known path, and the reference of a move to it for those who are not myopic. */
  private record Entry(Matching next, Matching ahead) {}

  public StartModel(Problem problem, Rules rules) {
    this.problem = problem;
    this.rules = rules;
  }

  /** Takes the matchings of a path, or just an end. */
  public void cover(List<Matching> path) {
    covered.addAll(path);
    for (int step = 0; step < path.size(); step++) {
      entries.add(new Entry(path.get(step), path.get(rules.reference(step - 1, path.size() - 1))));
    }
  }

  /** A matching that is not covered, or empty if all are. */
  public Optional<Matching> uncovered(Budget budget) {
    MatchingVars.requireRoom(problem, 1);
    Logic logic = new Logic();
    MatchingVars start = new MatchingVars(logic, problem, AllowedPlaces.all(problem));
    for (Matching matching : covered) {
      logic.require(
          IntStream.range(0, problem.studentCount())
              .mapToObj(i -> logic.not(start.at(i, matching.place(i))))
              .toArray(BoolVar[]::new));
    }
    Refusals refusals = new Refusals(logic, start);
    for (Entry entry : entries) {
      budget.check();
      logic.require(refusals.of(entry));
    }
    // Students who are well off are the hardest to move, so such a start is likely to have no path,
    // or to cover many.
    logic
        .model()
        .getSolver()
        .setSearch(
            Search.lastConflict(Search.inputOrderLBSearch(start.ranks())),
            Search.inputOrderLBSearch(logic.model().retrieveIntVars(true)));
    return logic.solve(budget) ? Optional.of(start.value()) : Optional.empty();
  }

  /** The ways in which the start can fail to have a move to a known matching. */
  private final class Refusals {
    private final Logic logic;
    private final MatchingVars start;
    private final MoveConstraints move;

    /** The counts and comparisons that entries share, by what they are about. */
    private final Map<List<Object>, BoolVar> shared = new HashMap<>();

    Refusals(Logic logic, MatchingVars start) {
      this.logic = logic;
      this.start = start;
      move = new MoveConstraints(logic, problem, rules);
    }

    /** One of these holds exactly if there is no such move. */
    BoolVar[] of(Entry entry) {
      List<List<Integer>> rosters = entry.next().rosters(problem);
      List<BoolVar> refusals = new ArrayList<>();
      BoolVar[] overflows = new BoolVar[rosters.size()];
      for (int s = 0; s < overflows.length; s++) {
        overflows[s] = overflows(s, rosters.get(s));
        refusals.add(logic.and(overflows[s], losesRank(s, rosters.get(s))));
      }
      int n = problem.studentCount();
      BoolVar[] acts = new BoolVar[n];
      BoolVar[] gains = new BoolVar[n];
      for (int i = 0; i < n; i++) {
        int rank =
            problem.preferenceRank(i, (rules.isMyopic(i) ? entry.next() : entry.ahead()).place(i));
        acts[i] = mustConsent(i, entry.next().place(i), overflows);
        gains[i] = logic.not(isAbove(i, rank + 1));
        refusals.add(logic.and(acts[i], isAbove(i, move.everyMemberMustGain() ? rank + 1 : rank)));
      }
      refusals.add(logic.not(logic.or(gains)));
      int limit = rules.maxCoalition().orElse(n);
      if (limit < n) {
        // If none of those who must consent gains, the coalition needs one more member.
        BoolVar[] members = Arrays.copyOf(acts, n + 1);
        members[n] =
            logic.not(
                logic.or(
                    IntStream.range(0, n)
                        .mapToObj(i -> logic.and(acts[i], gains[i]))
                        .toArray(BoolVar[]::new)));
        refusals.add(logic.moreThan(limit, members));
      }
      return refusals.toArray(BoolVar[]::new);
    }

    private BoolVar mustConsent(int student, int next, BoolVar[] overflows) {
      if (next != UNASSIGNED) {
        return logic.not(start.at(student, next));
      }
      return move.leaversConsent()
          ? logic.or(
              IntStream.range(0, overflows.length)
                  .mapToObj(s -> logic.and(start.at(student, s), logic.not(overflows[s])))
                  .toArray(BoolVar[]::new))
          : logic.constant(false);
    }

    private BoolVar isAbove(int student, int rank) {
      return shared.computeIfAbsent(
          List.of("above", student, rank),
          key -> logic.less(start.ranks()[student], logic.model().intVar(rank)));
    }

    private BoolVar overflows(int school, List<Integer> roster) {
      return shared.computeIfAbsent(
          List.of("overflows", school, roster),
          key ->
              logic.moreThan(
                  problem.capacity(school) - roster.size(),
                  IntStream.range(0, problem.studentCount())
                      .filter(i -> !roster.contains(i))
                      .mapToObj(i -> start.at(i, school))
                      .toArray(BoolVar[]::new)));
    }

    /** Some top part of the priority order has more students at the start than the roster has. */
    private BoolVar losesRank(int school, List<Integer> roster) {
      BoolVar[] parts = new BoolVar[roster.size() + 1];
      for (int k = 0; k < parts.length; k++) {
        parts[k] =
            holdsMore(
                school,
                k < roster.size()
                    ? problem.priorityRank(school, roster.get(k))
                    : problem.studentCount(),
                k);
      }
      return logic.or(parts);
    }

    /** The school holds more than so many of the students above this rank. */
    private BoolVar holdsMore(int school, int rank, int number) {
      return shared.computeIfAbsent(
          List.of("holds", school, rank, number),
          key ->
              logic.moreThan(
                  number,
                  IntStream.range(0, rank)
                      .mapToObj(r -> start.at(problem.studentAt(school, r), school))
                      .toArray(BoolVar[]::new)));
    }
  }
}
