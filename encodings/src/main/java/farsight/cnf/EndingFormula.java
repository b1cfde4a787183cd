package farsight.cnf;

import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The last moves of any path to a known target under a horizon, wherever it starts. */
public record EndingFormula(List<Layer> layers) {
  /** Adds the clauses. The layers are in the order of the path. */
  public static EndingFormula of(
      Cnf cnf, Problem problem, Rules rules, Matching target, int length) {
    Cnf.requireRoom((double) length * length * problem.studentCount());

    List<Layer> backwards = new ArrayList<>(List.of(Layer.known(cnf, problem, target)));
    for (int left = 1; left <= length; left++) {
      Layer earlier = Layer.unknown(cnf, problem);
      new MoveEncoding(cnf, problem, rules, earlier, backwards.get(left - 1))
          .consent(backwards.get(left - rules.reference(0, left)));
      backwards.forEach(layer -> cnf.add(layer.differsFrom(earlier)));
      backwards.add(earlier);
    }
    Collections.reverse(backwards);
    return new EndingFormula(List.copyOf(backwards));
  }
}
