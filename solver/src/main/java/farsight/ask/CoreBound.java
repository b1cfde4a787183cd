package farsight.ask;

import farsight.circuit.Counter;
import farsight.circuit.Sum;
import farsight.cnf.Cnf;
import farsight.evaluator.Optimum;
import farsight.limit.Tuning;
import farsight.sat.SatSolver.Result;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;

/**
 * Proves a lower bound on a cost from unsatisfiable cores, by the OLL algorithm (Morgado, Dodaro
 * and Marques-Silva, 2014). It assumes that no literal with a weight is true. If some must be, the
 * bound rises by their least weight, and that weight passes to "two of them are true", and later to
 * three.
 */
final class CoreBound {
  private final ClauseSearch search;
  private final Optimum best;
  private final Runnable onModel;

  /** The cost is at least the bound plus the weights of the true literals. */
  private final Map<Integer, Long> weights;

  private long bound;

  /** For an output of a core's counter, the next output. */
  private final Map<Integer, IntSupplier> successors = new HashMap<>();

  /** Cores whose counters wait until no disjoint core is left, since those are easier to find. */
  private final List<Runnable> waiting = new ArrayList<>();

  CoreBound(ClauseSearch search, Sum cost, Optimum best, Runnable onModel) {
    this.search = search;
    this.best = best;
    this.onModel = onModel;
    weights = new LinkedHashMap<>(cost.weights());
    bound = cost.least();
  }

  /** Works for about so many conflicts. */
  void raise(long conflicts) {
    for (long end = search.work() + conflicts; !best.isSettled() && search.work() < end; ) {
      Result result = search.attempt(end - search.work(), negations(weights.keySet()));
      if (result == Result.UNSATISFIABLE) {
        relax(shrunk(lastCore(weights.keySet())));
        continue;
      } else if (result == Result.SATISFIABLE) {
        onModel.run();
      }
      waiting.forEach(Runnable::run);
      waiting.clear();
    }
  }

  private static int[] negations(Collection<Integer> literals) {
    return literals.stream().mapToInt(it -> -it).toArray();
  }

  /** Those of the literals of which the last attempt showed that one is true. */
  private List<Integer> lastCore(Collection<Integer> literals) {
    Set<Integer> core = search.solver().core();
    return literals.stream().filter(it -> core.contains(-it)).toList();
  }

  /** Drops each literal that a short search shows the core can do without. */
  private List<Integer> shrunk(List<Integer> found) {
    List<Integer> core = found;
    for (Integer literal : found) {
      List<Integer> rest = core.stream().filter(it -> !it.equals(literal)).toList();
      if (!rest.isEmpty() && rest.size() < core.size()) {
        Result result =
            search.attempt(search.context().budget().tuned(Tuning.DIVE), negations(rest));
        core = result == Result.UNSATISFIABLE ? lastCore(rest) : core;
      }
    }
    return core;
  }

  private void relax(List<Integer> core) {
    if (core.isEmpty()) {
      best.exhaust();
      return;
    }
    long weight = core.stream().mapToLong(it -> weights.getOrDefault(it, 0L)).min().orElseThrow();
    bound += weight;
    best.boundBelow(bound);
    search.circuit().cnf().add(core);
    for (int literal : core) {
      weigh(literal, -weight);
      IntSupplier next = successors.get(literal);
      if (next != null) {
        waiting.add(() -> weigh(next.getAsInt(), weight));
      }
    }
    waiting.add(() -> weigh(output(new Counter(search.circuit().cnf(), core), 2), weight));
  }

  private int output(Counter counter, int count) {
    int literal = counter.atLeast(count);
    successors.put(literal, () -> output(counter, count + 1));
    return literal;
  }

  private void weigh(int literal, long change) {
    if (literal != Cnf.FALSE) {
      weights.merge(literal, change, (old, more) -> old + more == 0 ? null : old + more);
    }
  }
}
