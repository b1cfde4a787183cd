package farsight.audit;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Incentives;
import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.lemma.Premises;
import farsight.limit.Budget;
import farsight.limit.Tuning;
import farsight.mechanism.StandardMechanism;
import farsight.mechanism.Trace;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** The theorems and corollaries, tried on the examples and on random problems by direct search. */
final class GeneralClaims {
  private static final int MAX_STUDENTS = 4;
  private static final int MAX_SCHOOLS = 3;
  private static final int EXAMPLES = 4;

  private final int randomProblems;
  private final long seed;
  private final Budget budget;

  GeneralClaims(int randomProblems, long seed, Budget budget) {
    this.randomProblems = randomProblems;
    this.seed = seed;
    this.budget = budget;
  }

  /** Every other matching has a path to the mechanism's outcome. */
  Finding singleton(StandardMechanism mechanism, Rules rules) {
    return tried(
        mechanism,
        rules,
        "no path",
        (space, to) ->
            new PathSearch(space, rules, budget).reaching(to, space.all(), Integer.MAX_VALUE));
  }

  /** As Theorem 1, with each move made by students and schools of a single cycle of TTC. */
  Finding withinCycles(Rules rules) {
    return tried(
        StandardMechanism.TTC,
        rules,
        "no such path",
        (space, to) -> reachingWithinCycles(space, rules, to));
  }

  private Finding tried(
      StandardMechanism mechanism,
      Rules rules,
      String lack,
      BiFunction<MatchingSpace, Integer, BitSet> reaching) {
    long count = EXAMPLES + (long) randomProblems;
    for (long k = 0; k < count; k++) {
      budget.check();
      Problem problem =
          k < EXAMPLES
              ? Digits.example((int) k + 1)
              : RandomProblems.small(MAX_STUDENTS, MAX_SCHOOLS, RandomProblems.draw(seed, k));
      MatchingSpace space = MatchingSpace.of(problem, Tuning.MOST_FOR_PATHS.usual());
      Matching to = mechanism.apply(problem);
      BitSet covered = reaching.apply(space, space.indexOf(to));
      covered.set(space.indexOf(to));
      if (covered.cardinality() < space.size()) {
        Matching from = space.matching(covered.nextClearBit(0));
        return Finding.fails(
            "in %s, %s has %s to %s"
                .formatted(
                    k < EXAMPLES ? problem.name() : "the problem " + Digits.of(problem),
                    Digits.of(from),
                    lack,
                    Digits.of(to)),
            problem,
            rules,
            Finding.Witness.Kind.NO_PATH,
            List.of(from, to));
      }
    }
    return new Finding(
        "no counterexample in " + count + " problems",
        "tried from every matching of Examples 1-4 and of %s random problems of up to %s students and %s schools, with seed %s"
            .formatted(randomProblems, MAX_STUDENTS, MAX_SCHOOLS, seed),
        Optional.empty());
  }

  private static BitSet reachingWithinCycles(MatchingSpace space, Rules rules, int target) {
    Problem problem = space.problem();
    List<List<Trace.Trade>> cycles = new ArrayList<>();
    for (Trace.Event event :
        StandardMechanism.TTC.trace(problem).rounds().stream().flatMap(List::stream).toList()) {
      cycles.add(
          event instanceof Trace.Cycle it
              ? it.trades()
              : List.of(new Trace.Trade(((Trace.Exit) event).student(), UNASSIGNED, UNASSIGNED)));
    }
    List<Matching> all = space.matchings(space.all());
    Incentives incentives = new Incentives(problem, all.get(target));
    BitSet reached = new BitSet();
    reached.set(target);
    for (Deque<Matching> queue = new ArrayDeque<>(List.of(all.get(target))); !queue.isEmpty(); ) {
      Matching b = queue.remove();
      for (int a = reached.nextClearBit(0); a < all.size(); a = reached.nextClearBit(a + 1)) {
        Matching from = all.get(a);
        if (cycles.stream().anyMatch(cycle -> moves(incentives, rules, cycle, from, b))) {
          reached.set(a);
          queue.add(from);
        }
      }
    }
    return reached;
  }

  private static boolean moves(
      Incentives incentives, Rules rules, List<Trace.Trade> cycle, Matching a, Matching b) {
    List<Integer> willing =
        cycle.stream()
            .map(Trace.Trade::student)
            .filter(i -> incentives.willing(i, a.place(i), Premises.actorsMustGain(rules)))
            .toList();
    return !willing.isEmpty()
        && new PathChecker(incentives.problem(), rules)
            .moveBy(willing, a, b, incentives.target())
            .filter(
                move -> cycle.stream().map(Trace.Trade::gets).toList().containsAll(move.schools()))
            .isPresent();
  }
}
