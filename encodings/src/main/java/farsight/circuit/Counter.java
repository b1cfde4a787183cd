package farsight.circuit;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;

import farsight.cnf.Cnf;
import farsight.cnf.Counting;
import java.util.ArrayList;
import java.util.List;

/**
 * How many of some literals are true: a totalizer (Bailleux and Boufkhad, 2003) that gets each of
 * its outputs when that is first asked for, so that a search can raise a bound step by step.
 */
public final class Counter {
  /** A larger totalizer gives way to a constraint that the solver propagates, if it has those. */
  private static final long MOST_CLAUSES = 200;

  private final Cnf cnf;
  private final List<Integer> literals;
  private final int[] outputs;
  private final List<Counter> halves = new ArrayList<>();

  /** None of the literals may be a constant, or occur twice. */
  public Counter(Cnf cnf, List<Integer> literals) {
    this.cnf = cnf;
    this.literals = literals;
    outputs = new int[literals.size() + 1];
  }

  /** A literal that is true exactly if at least so many are. */
  public int atLeast(int count) {
    if (count <= 0 || count > literals.size()) {
      return count <= 0 ? TRUE : FALSE;
    } else if (literals.size() == 1) {
      return literals.get(0);
    }
    if (outputs[count] == 0) {
      outputs[count] = cnf.variable();
      long size = (long) literals.size() * Math.min(count, literals.size() - count + 1);
      if (size > MOST_CLAUSES && cnf.keepsCounts()) {
        int[] all = literals.stream().mapToInt(it -> it).toArray();
        Counting.atMost(cnf, -outputs[count], all, count - 1);
        Counting.atLeast(cnf, outputs[count], all, count);
      } else {
        merge(count);
      }
    }
    return outputs[count];
  }

  private void merge(int count) {
    int half = literals.size() / 2;
    if (halves.isEmpty()) {
      halves.add(new Counter(cnf, literals.subList(0, half)));
      halves.add(new Counter(cnf, literals.subList(half, literals.size())));
    }
    Counter left = halves.get(0);
    Counter right = halves.get(1);
    for (int a = Math.max(0, count - 1 - right.literals.size()); a <= Math.min(count, half); a++) {
      cnf.add(-left.atLeast(a), -right.atLeast(count - a), outputs[count]);
      if (a < count) {
        cnf.add(left.atLeast(a + 1), right.atLeast(count - a), -outputs[count]);
      }
    }
  }
}
