package farsight.cnf;

import farsight.path.Rules;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** A path between two matchings that may both be unknown, as a part of a larger formula. */
public final class Reaching {
  private Reaching() {}

  /**
   * A new literal that can be true exactly if a path of this length joins the two, and can always
   * be false.
   */
  public static int in(
      int length, Cnf cnf, Problem problem, Rules rules, Placements from, Placements to) {
    int guard = cnf.variable();
    List<Placements> layers = new ArrayList<>(List.of(from));
    for (int t = 1; t <= length; t++) {
      Placements next = t == length ? to : CountedPath.unknown(cnf, problem, Layer.Domain.ANY);
      layers.forEach(earlier -> cnf.add(-guard, earlier.differsFrom(next)));
      layers.add(next);
    }
    for (int t = 0; t < length; t++) {
      Placements ahead = layers.get(rules.reference(t, length));
      new CountedMove(cnf, problem, rules, layers.get(t), layers.get(t + 1), ahead, guard);
    }
    return guard;
  }
}
