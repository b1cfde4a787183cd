package farsight.circuit;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;

import farsight.cnf.Cnf;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.LongStream;

/**
 * Gates over the literals of a formula. Each gate is true exactly if its definition is, so it may
 * be negated. Constants are folded away, and a gate with the same inputs is made only once.
 */
public final class Circuit {
  private final Cnf cnf;
  private final Map<List<Integer>, Integer> gates = new HashMap<>();
  private final Map<List<Integer>, Counter> counters = new HashMap<>();

  public Circuit(Cnf cnf) {
    this.cnf = cnf;
  }

  public Cnf cnf() {
    return cnf;
  }

  static int of(boolean value) {
    return value ? TRUE : FALSE;
  }

  public int or(Collection<Integer> literals) {
    TreeSet<Integer> inputs = new TreeSet<>();
    for (int literal : literals) {
      if (literal == TRUE || inputs.contains(-literal)) {
        return TRUE;
      } else if (literal != FALSE) {
        inputs.add(literal);
      }
    }
    return inputs.size() <= 1
        ? (inputs.isEmpty() ? FALSE : inputs.first())
        : gates.computeIfAbsent(List.copyOf(inputs), cnf::or);
  }

  int or(int one, int other) {
    return or(List.of(one, other));
  }

  public int and(Collection<Integer> literals) {
    return -or(literals.stream().map(it -> -it).toList());
  }

  int and(int one, int other) {
    return -or(-one, -other);
  }

  int iff(int one, int other) {
    return or(and(one, other), and(-one, -other));
  }

  private Counter counter(List<Integer> literals) {
    return counters.computeIfAbsent(List.copyOf(literals), it -> new Counter(cnf, it));
  }

  /** That one number is less than the other. Throws {@link ArithmeticException} on overflow. */
  public int less(Sum one, Sum other) {
    if (one.isLadder() && other.isLadder()) {
      // Some threshold lies above the one, and not above the other.
      long first = Math.max(Math.addExact(one.least(), 1), other.least());
      long last = Math.min(Math.addExact(one.most(), 1), other.most());
      if (one.most() < other.least() || first > last) {
        return of(one.most() < other.least());
      }
      return or(
          LongStream.rangeClosed(first, last)
              .mapToObj(value -> and(-one.reaches(value), other.reaches(value)))
              .toList());
    }
    Sum difference = Sum.total(List.of(other, one.times(-1)));
    TreeMap<Long, List<Integer>> byWeight = new TreeMap<>();
    difference
        .weights()
        .forEach(
            (literal, weight) ->
                byWeight.computeIfAbsent(weight, it -> new ArrayList<>()).add(literal));
    return new Weighing(byWeight).atLeast(0, Math.subtractExact(1, difference.least()));
  }

  /**
   * Compares a weighted sum with numbers, by cases on how many literals of each weight are true.
   */
  private final class Weighing {
    /** Each weight is one level of recursion. */
    private static final int MOST_WEIGHTS = 500;

    private final List<Map.Entry<Long, List<Integer>>> groups;

    /** What the groups from each one on can add up to. */
    private final long[] most;

    private final Map<List<Long>, Integer> known = new HashMap<>();

    Weighing(NavigableMap<Long, List<Integer>> byWeight) {
      if (byWeight.size() > MOST_WEIGHTS) {
        throw new ArithmeticException("too many different weights");
      }
      groups = List.copyOf(byWeight.descendingMap().entrySet());
      most = new long[groups.size() + 1];
      for (int g = groups.size() - 1; g >= 0; g--) {
        long all = Math.multiplyExact(groups.get(g).getKey(), groups.get(g).getValue().size());
        most[g] = Math.addExact(most[g + 1], all);
      }
    }

    int atLeast(int group, long amount) {
      if (amount <= 0 || amount > most[group]) {
        return of(amount <= 0);
      }
      Integer gate = known.get(List.of((long) group, amount));
      if (gate == null) {
        long weight = groups.get(group).getKey();
        List<Integer> literals = groups.get(group).getValue();
        List<Integer> cases = new ArrayList<>();
        for (int count = 0, rest = FALSE; count <= literals.size() && rest != TRUE; count++) {
          rest = atLeast(group + 1, amount - count * weight);
          cases.add(rest == FALSE ? FALSE : and(counter(literals).atLeast(count), rest));
        }
        gate = or(cases);
        known.put(List.of((long) group, amount), gate);
        Cnf.requireRoom(known.size());
      }
      return gate;
    }
  }

  Sum times(Sum one, Sum other) {
    List<Sum> parts = new ArrayList<>(List.of(other.times(one.least())));
    Cnf.requireRoom((double) one.weights().size() * other.weights().size());
    one.weights().forEach((literal, weight) -> parts.add(onlyIf(literal, other).times(weight)));
    return Sum.total(parts);
  }

  /** The number if the literal is true, and otherwise 0. */
  Sum onlyIf(int literal, Sum number) {
    if (literal == TRUE) {
      return number;
    }
    List<Sum> parts = new ArrayList<>(List.of(Sum.of(literal, number.least())));
    number.weights().forEach((other, weight) -> parts.add(Sum.of(and(literal, other), weight)));
    return Sum.total(parts);
  }
}
