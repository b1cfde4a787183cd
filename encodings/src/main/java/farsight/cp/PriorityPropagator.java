package farsight.cp;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Explained;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.PropagatorPriority;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.util.ESat;
import org.chocosolver.util.tools.ArrayUtils;

/**
 * The priority rule at one school: if it overflows, each leaver has an entrant of her own who
 * outranks her.
 *
 * <p>One pass down the priority order keeps a balance of the students who may still enter, less
 * those who surely leave. A negative balance forbids the overflow. A balance of zero at a school
 * that overflows means that, among the students so far, all who may enter must do so, and nobody
 * else may leave. That is domain consistent, and takes linear time. Each deduction is explained by
 * the students so far, so that Choco can learn from it.
 */
@Explained
final class PriorityPropagator extends Propagator<BoolVar> {
  private final BoolVar overflows;
  private final BoolVar[] enters;
  private final BoolVar[] leaves;

  /**
   * A literal that is always false. Choco would undo a constant that is first made during the
   * search.
   */
  private final int padding;

  private PriorityPropagator(BoolVar overflows, BoolVar[] enters, BoolVar[] leaves) {
    super(open(ArrayUtils.append(enters, leaves), overflows), PropagatorPriority.LINEAR, false);
    this.overflows = overflows;
    this.enters = enters;
    this.leaves = leaves;
    padding = getModel().boolVar(true).getValLit();
  }

  private static BoolVar[] open(BoolVar[] changes, BoolVar overflows) {
    return Stream.concat(
            Stream.of(overflows), Arrays.stream(changes).filter(it -> !it.isInstantiated()))
        .toArray(BoolVar[]::new);
  }

  /**
   * The students are in the order of priority, highest first. The constraint must not be reified.
   */
  static Constraint constraint(BoolVar overflows, BoolVar[] enters, BoolVar[] leaves) {
    return new Constraint("PRIORITY", new PriorityPropagator(overflows, enters, leaves));
  }

  @Override
  public void propagate(int events) throws ContradictionException {
    while (!overflows.isInstantiatedTo(0) && filter()) {
      // A variable may stand for several changes, so a deduction can lead to more.
    }
  }

  /** One pass, up to the first rank that leads to a deduction. Returns whether there was one. */
  private boolean filter() throws ContradictionException {
    int balance = 0;
    boolean undecided = false;
    for (int rank = 0; rank < enters.length; rank++) {
      balance -= leaves[rank].getLB();
      undecided |= !leaves[rank].isInstantiated();
      if (balance < 0) {
        overflows.setToFalse(this, r(causes(rank, false)));
        return false;
      }
      if (balance == 0 && undecided && overflows.isInstantiatedTo(1)) {
        tighten(rank);
        return true;
      }
      balance += enters[rank].getUB();
      undecided |= !enters[rank].isInstantiated();
    }
    return false;
  }

  private void tighten(int last) throws ContradictionException {
    int[] causes = causes(last, true);
    List<BoolVar> staying =
        Arrays.stream(leaves, 0, last + 1).filter(it -> !it.isInstantiated()).toList();
    List<BoolVar> entering =
        Arrays.stream(enters, 0, last).filter(it -> !it.isInstantiated()).toList();
    for (BoolVar leaver : staying) {
      leaver.setToFalse(this, r(causes.clone()));
    }
    for (BoolVar entrant : entering) {
      entrant.setToTrue(this, r(causes.clone()));
    }
  }

  /**
   * The literals of the students who lower the balance up to this rank. Choco keeps the first place
   * of a long reason for the literal that it implies, and reads a short one differently, so a short
   * one is padded.
   */
  private int[] causes(int last, boolean withOverflow) {
    IntStream.Builder literals = IntStream.builder().add(0);
    int count = 0;
    for (int rank = 0; rank <= last; rank++) {
      if (leaves[rank].isInstantiatedTo(1) && !leaves[rank].isAConstant()) {
        literals.add(leaves[rank].getValLit());
        count++;
      }
      if (rank < last && enters[rank].isInstantiatedTo(0) && !enters[rank].isAConstant()) {
        literals.add(enters[rank].getValLit());
        count++;
      }
    }
    if (withOverflow) {
      literals.add(overflows.getValLit());
      count++;
    }
    for (; count < 2; count++) {
      literals.add(padding);
    }
    return literals.build().toArray();
  }

  @Override
  public ESat isEntailed() {
    if (!isCompletelyInstantiated()) {
      return ESat.UNDEFINED;
    }
    int balance = 0;
    for (int rank = 0; rank < enters.length; rank++) {
      balance -= leaves[rank].getValue();
      if (balance < 0) {
        return ESat.eval(overflows.getValue() == 0);
      }
      balance += enters[rank].getValue();
    }
    return ESat.TRUE;
  }
}
