package farsight.circuit;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * An unknown number: the least that it can be, plus a positive weight for each true literal.
 * Immutable. Every operation throws {@link ArithmeticException} on overflow.
 */
public final class Sum implements Symbolic {
  private final long least;
  private final long most;
  private final Map<Integer, Long> weights;

  /** If not empty, literal k says that the number exceeds {@code least + k}. */
  private final List<Integer> rungs;

  private Sum(long least, Map<Integer, Long> weights, List<Integer> rungs) {
    this.least = least;
    this.weights = Collections.unmodifiableMap(weights);
    this.rungs = rungs;
    most = Math.addExact(least, weights.values().stream().reduce(0L, Math::addExact));
  }

  public static Sum of(long constant) {
    return new Sum(constant, Map.of(), List.of());
  }

  /** The weight if the literal is true, and otherwise 0. */
  static Sum of(int literal, long weight) {
    if (Math.abs(literal) == TRUE || weight == 0) {
      return of(literal == TRUE ? weight : 0);
    }
    return weight > 0
        ? new Sum(0, Map.of(literal, weight), List.of())
        : new Sum(weight, Map.of(-literal, Math.negateExact(weight)), List.of());
  }

  /** The base plus the number of true rungs, of which each implies the one before it. */
  static Sum ladder(long base, List<Integer> rungs) {
    Sum count = count(rungs);
    return new Sum(
        base + count.least,
        count.weights,
        rungs.stream().filter(it -> Math.abs(it) != TRUE).toList());
  }

  static Sum count(List<Integer> literals) {
    return total(literals.stream().map(it -> of(it, 1)).toList());
  }

  static Sum total(List<Sum> parts) {
    long least = 0;
    Map<Integer, Long> weights = new LinkedHashMap<>();
    for (Sum part : parts) {
      least = Math.addExact(least, part.least);
      part.weights.forEach((literal, weight) -> weights.merge(literal, weight, Math::addExact));
    }
    // One of a literal and its negation is true, so what they both weigh is certain.
    for (int literal : List.copyOf(weights.keySet())) {
      long certain =
          Math.min(weights.getOrDefault(literal, 0L), weights.getOrDefault(-literal, 0L));
      if (certain > 0) {
        least = Math.addExact(least, certain);
        weights.merge(literal, -certain, Long::sum);
        weights.merge(-literal, -certain, Long::sum);
      }
    }
    weights.values().removeIf(it -> it == 0);
    return new Sum(least, weights, List.of());
  }

  Sum times(long factor) {
    List<Sum> parts = new ArrayList<>(List.of(of(Math.multiplyExact(least, factor))));
    weights.forEach(
        (literal, weight) -> parts.add(of(literal, Math.multiplyExact(weight, factor))));
    return total(parts);
  }

  public long least() {
    return least;
  }

  long most() {
    return most;
  }

  public Map<Integer, Long> weights() {
    return weights;
  }

  /** Whether {@link #reaches} may be asked, as it may for a constant. */
  boolean isLadder() {
    return weights.isEmpty() || !rungs.isEmpty();
  }

  /** That the number is at least this value. */
  int reaches(long value) {
    if (value <= least || value - least > rungs.size()) {
      return value <= least ? TRUE : FALSE;
    }
    return rungs.get((int) (value - least - 1));
  }

  @Override
  public Long decode(IntPredicate model) {
    return weights.entrySet().stream()
        .filter(it -> model.test(it.getKey()))
        .map(Map.Entry::getValue)
        .reduce(least, Math::addExact);
  }
}
