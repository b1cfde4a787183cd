package farsight.cnf;

import farsight.path.Foresight;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;

/**
 * One move between two unknown matchings. Myopic students look at the second, and the others at a
 * known target.
 */
public record MoveFormula(Problem problem, Layer before, Layer after) implements TransitionSystem {
  /** The move may leave everything as it is. */
  public static MoveFormula of(Cnf cnf, Problem problem, Rules rules, Matching target) {
    rules
        .foresight()
        .require("a formula for one move", Foresight.FULL, Foresight.MYOPIC, Foresight.MIXED);
    Layer before = Layer.unknown(cnf, problem);
    Layer after = Layer.unknown(cnf, problem);
    new MoveEncoding(cnf, problem, rules, before, after)
        .consent(rules.foresight() == Foresight.MYOPIC ? after : Layer.known(cnf, problem, target));
    return new MoveFormula(problem, before, after);
  }

  @Override
  public int slots() {
    return problem.studentCount();
  }

  @Override
  public int values() {
    return problem.schoolCount() + 1;
  }

  @Override
  public int before(int slot, int value) {
    return before.at(slot, value - 1);
  }

  @Override
  public int after(int slot, int value) {
    return after.at(slot, value - 1);
  }
}
