package farsight.cnf;

import static farsight.cnf.Cnf.TRUE;

import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The last moves of any path to a known target under a horizon, wherever it starts. The last moves
 * of a path are a path themselves, so if this is unsatisfiable no path is that long, or longer.
 */
public record EndingFormula(List<Layer> layers) {
  /** Adds the clauses. The layers are in the order of the path. */
  public static EndingFormula of(
      Cnf cnf, Problem problem, Rules rules, Matching target, int length) {
    Cnf.requireRoom((double) length * length * problem.studentCount());

    List<Layer> backwards = new ArrayList<>(List.of(Layer.known(cnf, problem, target)));
    for (int left = 1; left <= length; left++) {
      Layer earlier = Layer.unknown(cnf, problem);
      new MoveEncoding(cnf, problem, rules, Labels.none(), earlier, backwards.get(left - 1), TRUE)
          .consent(backwards.get(left - rules.reference(0, left)), TRUE);
      backwards.forEach(layer -> cnf.add(layer.differsFrom(earlier)));
      backwards.add(earlier);
    }
    Collections.reverse(backwards);
    return new EndingFormula(List.copyOf(backwards));
  }

  /** What the literals mean. */
  public List<String> legend() {
    return IntStream.range(1, layers.size())
        .boxed()
        .flatMap(
            left -> layers.get(layers.size() - 1 - left).legend("with " + left + " to go").stream())
        .toList();
  }
}
