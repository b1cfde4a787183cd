package farsight.sat;

import java.util.Arrays;
import org.sat4j.minisat.core.IPhaseSelectionStrategy;

/**
 * Each variable is tried with its last value, which Sat4j's own strategies forget between calls.
 */
final class SavedPhases implements IPhaseSelectionStrategy {
  private static final long serialVersionUID = 1L;

  /** Sat4j numbers the literals of variable v as 2v and, negated, 2v + 1. */
  private boolean[] positive = new boolean[0];

  @Override
  public void assignLiteral(int literal) {
    init((literal >> 1) + 1);
    positive[literal >> 1] = (literal & 1) == 0;
  }

  @Override
  public int select(int variable) {
    return 2 * variable + (positive[variable] ? 0 : 1);
  }

  @Override
  public void init(int size) {
    if (positive.length < size) {
      positive = Arrays.copyOf(positive, 2 * size);
    }
  }

  @Override
  public void init(int variable, int literal) {
    assignLiteral(literal);
  }

  @Override
  public void updateVar(int literal) {}

  @Override
  public void updateVarAtDecisionLevel(int literal) {}
}
