package farsight.cnf;

import static farsight.cnf.Cnf.TRUE;

import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One fully farsighted move between two unknown matchings, looking ahead to a known target. */
public record MoveFormula(Layer before, Layer after) {
  /** The move may leave everything as it is. */
  public static MoveFormula of(Cnf cnf, Problem problem, Rules rules, Matching target) {
    Layer before = Layer.unknown(cnf, problem);
    Layer after = Layer.unknown(cnf, problem);
    new MoveEncoding(cnf, problem, rules, Labels.none(), before, after, TRUE)
        .consent(Layer.known(cnf, problem, target), TRUE);
    return new MoveFormula(before, after);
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
}
