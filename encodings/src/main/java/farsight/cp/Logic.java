package farsight.cp;

import farsight.limit.Budget;
import java.util.Arrays;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.SettingsBuilder;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;

/**
 * A Choco model with lazy clause generation, and the connectives on its variables. What is already
 * known is folded away, so that one model serves known and unknown matchings alike.
 *
 * <p>Under lazy clause generation some reified global constraints lose solutions, so only
 * comparisons and sums are reified.
 */
final class Logic {
  private final Model model = new Model(SettingsBuilder.init().setLCG(true));
  private boolean contradicted;

  Model model() {
    return model;
  }

  BoolVar constant(boolean value) {
    return model.boolVar(value);
  }

  BoolVar not(BoolVar fact) {
    return fact.isAConstant() ? constant(fact.getValue() == 0) : fact.not();
  }

  /** One of the facts holds. */
  void require(BoolVar... facts) {
    BoolVar[] open = open(facts);
    if (count(facts) > 0) {
      return;
    } else if (open.length == 0) {
      contradicted = true;
    } else if (open.length == 1) {
      model.arithm(open[0], "=", 1).post();
    } else {
      contradicted |= !model.addClausesBoolOrArrayEqualTrue(open);
    }
  }

  BoolVar or(BoolVar... facts) {
    BoolVar[] open = open(facts);
    if (count(facts) > 0 || open.length == 0) {
      return constant(count(facts) > 0);
    } else if (open.length == 1) {
      return open[0];
    }
    BoolVar some = model.boolVar();
    for (BoolVar fact : open) {
      require(not(fact), some);
    }
    BoolVar[] definition = Arrays.copyOf(open, open.length + 1);
    definition[open.length] = not(some);
    require(definition);
    return some;
  }

  BoolVar and(BoolVar one, BoolVar other) {
    return not(or(not(one), not(other)));
  }

  /** Whether more than so many of the facts hold. */
  BoolVar moreThan(int number, BoolVar... facts) {
    BoolVar[] open = open(facts);
    int missing = number - count(facts);
    if (missing < 0 || missing >= open.length) {
      return constant(missing < 0);
    }
    return missing == 0 ? or(open) : model.sum(open, ">", missing).reify();
  }

  /** At most so many of the facts hold. */
  void atMost(int number, BoolVar... facts) {
    BoolVar[] open = open(facts);
    int room = number - count(facts);
    contradicted |= room < 0;
    if (room >= 0 && room < open.length) {
      model.sum(open, "<=", room).post();
    }
  }

  /** Whether one number is less than the other. */
  BoolVar less(IntVar one, IntVar other) {
    if (one.getUB() < other.getLB() || one.getLB() >= other.getUB()) {
      return constant(one.getUB() < other.getLB());
    }
    BoolVar less = model.boolVar();
    if (other.isAConstant()) {
      model.reifyXltC(one, other.getValue(), less);
    } else if (one.isAConstant()) {
      model.reifyXgtC(other, one.getValue(), less);
    } else {
      model.reifyXltY(one, other, less);
    }
    return less;
  }

  BoolVar equal(IntVar number, int value) {
    if (!number.contains(value) || number.isInstantiated()) {
      return constant(number.contains(value));
    }
    BoolVar equal = model.boolVar();
    model.reifyXeqC(number, value, equal);
    return equal;
  }

  /** Whether the model has a solution, which its variables then hold. */
  boolean solve(Budget budget) {
    budget.check();
    return !contradicted && Solutions.next(model, budget);
  }

  private static BoolVar[] open(BoolVar[] facts) {
    return Arrays.stream(facts).filter(fact -> !fact.isAConstant()).toArray(BoolVar[]::new);
  }

  private static int count(BoolVar[] facts) {
    return (int)
        Arrays.stream(facts).filter(fact -> fact.isAConstant() && fact.getValue() == 1).count();
  }
}
