package farsight.cnf;

import farsight.limit.Budget;
import farsight.limit.LimitReached;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * A growing formula in conjunctive normal form, with DIMACS literals. The constants {@link #TRUE}
 * and {@link #FALSE} are folded away, so one encoding serves known and unknown matchings alike.
 */
public final class Cnf {
  public static final int TRUE = Integer.MAX_VALUE;
  public static final int FALSE = -TRUE;

  /** What a clause costs here and in Sat4j together, with its share of the variables. */
  private static final int BYTES_PER_CLAUSE = 300;

  private final Budget budget;
  private final List<int[]> clauses = new ArrayList<>();
  private final List<RunningCount> counts = new ArrayList<>();
  private final List<Seating> seatings = new ArrayList<>();
  private final boolean keepsCounts;
  private int variables;

  /** A formula of plain clauses. */
  public Cnf(Budget budget) {
    this(budget, false);
  }

  /** With {@code keepsCounts}, the constraints of {@link Counting} are not turned into clauses. */
  public Cnf(Budget budget, boolean keepsCounts) {
    this.budget = budget;
    this.keepsCounts = keepsCounts;
  }

  public boolean keepsCounts() {
    return keepsCounts;
  }

  /** The constraints that a model must meet besides the clauses. */
  public List<RunningCount> counts() {
    return Collections.unmodifiableList(counts);
  }

  /** What the clauses imply already, and a solver may use to find that out sooner. */
  public List<Seating> seatings() {
    return Collections.unmodifiableList(seatings);
  }

  public void add(Seating seating) {
    seatings.add(seating);
  }

  void add(RunningCount count) {
    counts.add(count);
  }

  /** Throws {@link LimitReached} if so many clauses would not fit in memory. */
  public static void requireRoom(double clauses) {
    if (clauses > (double) Runtime.getRuntime().maxMemory() / BYTES_PER_CLAUSE) {
      throw LimitReached.formulaTooLarge();
    }
  }

  public int variable() {
    return ++variables;
  }

  public int variableCount() {
    return variables;
  }

  /** The clauses so far, in order. Callers must not change them. */
  public List<int[]> clauses() {
    return Collections.unmodifiableList(clauses);
  }

  public void add(int... literals) {
    int size = 0;
    for (int literal : literals) {
      if (literal == TRUE) {
        return;
      }
      size += literal == FALSE ? 0 : 1;
    }
    int[] clause = new int[size];
    for (int k = literals.length - 1; k >= 0; k--) {
      if (literals[k] != FALSE) {
        clause[--size] = literals[k];
      }
    }
    clauses.add(clause);
    if (clauses.size() % 4096 == 0) {
      budget.check();
      requireRoom(clauses.size());
    }
  }

  public void add(Collection<Integer> literals) {
    add(toArray(literals));
  }

  /** A literal that is true exactly if one of these is. */
  public int or(int... literals) {
    int[] open = new int[literals.length];
    int size = 0;
    for (int literal : literals) {
      if (literal == TRUE) {
        return TRUE;
      }
      if (literal != FALSE) {
        open[size++] = literal;
      }
    }
    if (size <= 1) {
      return size == 0 ? FALSE : open[0];
    }
    int result = variable();
    for (int k = 0; k < size; k++) {
      add(-open[k], result);
    }
    int[] definition = Arrays.copyOf(open, size + 1);
    definition[size] = -result;
    add(definition);
    return result;
  }

  public int or(Collection<Integer> literals) {
    return or(toArray(literals));
  }

  /** A literal that is true exactly if all of these are. */
  public int and(int... literals) {
    int[] negated = new int[literals.length];
    Arrays.setAll(negated, k -> -literals[k]);
    return -or(negated);
  }

  public int and(Collection<Integer> literals) {
    return and(toArray(literals));
  }

  static int[] toArray(Collection<Integer> literals) {
    return literals.stream().mapToInt(literal -> literal).toArray();
  }

  /** Writes the formula in DIMACS form, with the given literals as further unit clauses. */
  public void write(Writer out, int... units) throws IOException {
    out.write("p cnf " + variables + " " + (clauses.size() + units.length) + "\n");
    for (int[] clause : clauses) {
      out.write(line(clause) + "\n");
    }
    for (int unit : units) {
      out.write(line(unit) + "\n");
    }
  }

  /** One line of a DIMACS formula or of a DRUP proof. */
  public static String line(int... clause) {
    StringBuilder line = new StringBuilder();
    for (int literal : clause) {
      line.append(literal).append(' ');
    }
    return line.append('0').toString();
  }
}
