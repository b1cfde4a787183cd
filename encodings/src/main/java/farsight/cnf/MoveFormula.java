package farsight.cnf;

import static farsight.cnf.Cnf.TRUE;

import farsight.path.Foresight;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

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
    new MoveEncoding(cnf, problem, rules, Labels.none(), before, after, TRUE)
        .consent(
            rules.foresight() == Foresight.MYOPIC ? after : Layer.known(cnf, problem, target),
            TRUE);
    return new MoveFormula(problem, before, after);
  }

  /** Adds the clauses for "some move leads from inside the invariant to outside it". */
  public static MoveFormula escape(
      Cnf cnf, Problem problem, Rules rules, Matching target, NoPath.Invariant invariant) {
    MoveFormula move = of(cnf, problem, rules, target);
    List<Integer> broken = new ArrayList<>();
    for (List<NoPath.Placement> clause : invariant.clauses()) {
      cnf.add(literals(move.before, clause));
      broken.add(-cnf.or(literals(move.after, clause)));
    }
    cnf.add(broken);
    return move;
  }

  public List<String> legend() {
    return Stream.concat(
            before.legend("before the move").stream(), after.legend("after the move").stream())
        .toList();
  }

  private static List<Integer> literals(Layer layer, List<NoPath.Placement> placements) {
    return placements.stream().map(it -> layer.at(it.student(), it.place())).toList();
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
