package farsight.ask;

import farsight.circuit.Sum;
import farsight.cnf.Cnf;
import farsight.evaluator.Evaluator;
import farsight.evaluator.Optimum;
import farsight.formula.Term;
import farsight.formula.Word;
import farsight.limit.Tuning;
import farsight.problem.RandomProblems;
import farsight.sat.SatSolver.Result;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Closes in on an optimum from both sides. {@link CoreBound} raises the bound. A search near the
 * best solution, in which only a few students may move, lowers the value (Shaw, 1998). A search for
 * any better solution can do either. Turns are counted in conflicts, so the clock decides nothing.
 */
final class Minimizer {
  /** The first guesses are outcomes that are stable or efficient, as conditions often ask. */
  static final List<String> GUESSES = List.of("da", "eadam", "ttc", "da_school");

  private final ClauseSearch search;
  private final Evaluator evaluator;
  private final Optimum best;
  private final Optional<Sum> cost;
  private final Optional<CoreBound> cores;

  /** The seed is fixed, so the answer is the same on every run. */
  private final Random random = new Random(0);

  private final int dive;
  private long turn;

  /** By student, her places in the best solution. */
  private int[][] incumbent = {};

  /** How many students may move in the next search near it. */
  private double movers = 8;

  private OptionalLong beaten = OptionalLong.empty();
  private int better = Cnf.TRUE;

  Minimizer(ClauseSearch search, Evaluator evaluator, Optimum best) {
    this.search = search;
    this.evaluator = evaluator;
    this.best = best;
    cost = search.number(best.objective());
    cost.ifPresent(it -> best.boundBelow(it.least()));
    cores =
        cost.filter(it -> search.solver().pauses() && !it.weights().isEmpty())
            .map(it -> new CoreBound(search, it, best, this::take));
    dive = search.context().budget().tuned(Tuning.DIVE);
    turn = search.context().budget().tuned(Tuning.FIRST_TURN);
  }

  void run() {
    for (String mechanism : GUESSES) {
      IntStream guess = search.being(evaluator.structure().matching(mechanism));
      if (!best.isSettled() && search.attempt(dive, guess.toArray()) == Result.SATISFIABLE) {
        take();
      }
    }
    while (!best.isSettled()) {
      takeTurn();
    }
  }

  /** Each turn is a third longer than the last. */
  void takeTurn() {
    if (best.ceiling().isEmpty() || cores.isEmpty()) {
      anywhere();
    }
    if (best.ceiling().isPresent() && cores.isPresent()) {
      cores.get().raise(2 * turn);
      nearby();
      anywhere();
    }
    turn += turn / 3;
  }

  /** Short dives find a path sooner than one long search, which is what rules a length out. */
  private void anywhere() {
    long start = search.work();
    boolean first = best.ceiling().isEmpty();
    while (!best.isSettled()
        && search.work() < start + turn
        && !(first && best.ceiling().isPresent())) {
      boolean dives = search.work() < start + turn / 2 && search.dive(random);
      Result result = search.attempt(dives ? dive : start + turn - search.work(), better());
      if (result == Result.SATISFIABLE) {
        take();
      } else if (result == Result.UNSATISFIABLE) {
        best.exhaust();
      }
    }
  }

  private void nearby() {
    for (long end = search.work() + turn;
        incumbent.length > 0 && !best.isSettled() && search.work() < end; ) {
      IntStream fixed =
          IntStream.of(RandomProblems.shuffled(0, incumbent.length, random))
              .skip((long) movers)
              .flatMap(i -> IntStream.of(incumbent[i]));
      Result result =
          search.attempt(dive, IntStream.concat(fixed, IntStream.of(better())).toArray());
      if (result == Result.SATISFIABLE) {
        take();
      } else {
        movers =
            result == Result.UNSATISFIABLE
                ? Math.min(movers * 1.05, incumbent.length)
                : Math.max(2, movers * 0.9);
      }
    }
  }

  /** A literal that says that the objective beats the best value. */
  private int better() {
    if (!beaten.equals(best.ceiling())) {
      beaten = best.ceiling();
      better =
          search.truth(Term.apply(Word.LESS, best.objective(), Term.number(beaten.orElseThrow())));
    }
    return better;
  }

  private void take() {
    Optional<Long> claimed = cost.map(it -> it.decode(search.solver()::value));
    int[][] places = search.places();
    OptionalLong before = best.ceiling();
    best.offer(
        search.take(it -> claimed.equals(Optional.of(evaluator.value(best.objective(), it)))));
    // The best value may be that of a guess which was offered before this search began.
    if (!before.equals(best.ceiling())
        || (incumbent.length == 0
            && claimed.filter(it -> OptionalLong.of(it).equals(before)).isPresent())) {
      incumbent = places;
    }
  }
}
