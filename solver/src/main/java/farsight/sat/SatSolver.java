package farsight.sat;

import farsight.cnf.Cnf;
import java.util.Set;

/** Solves one growing {@link Cnf}. Each call sees the clauses added since the last. */
public interface SatSolver {
  /** How a call ended. */
  enum Result {
    SATISFIABLE,
    UNSATISFIABLE,
    /** The conflicts allowed ran out. Another call goes on from there. */
    UNDECIDED
  }

  /** Solves under the assumptions. A solver that cannot count conflicts runs to the end. */
  Result attempt(long conflicts, int... assumptions);

  /** Whether {@link #attempt} heeds its limit on conflicts. */
  default boolean pauses() {
    return false;
  }

  /** Whether the formula is satisfiable under the assumptions. */
  default boolean solve(int... assumptions) {
    return attempt(Long.MAX_VALUE, assumptions) == Result.SATISFIABLE;
  }

  /** How many conflicts the last call took, if the solver counts them. */
  default long conflicts() {
    return 0;
  }

  /** The literal's value in the last model. */
  boolean value(int literal);

  /** Assumptions of the last call that are enough to make the formula unsatisfiable. */
  Set<Integer> core();

  /** A hint to make these literals true, in this order, until conflicts suggest better choices. */
  default void startWith(int... literals) {}

  /** A hint to try this literal first. */
  default void prefer(int literal) {}
}
