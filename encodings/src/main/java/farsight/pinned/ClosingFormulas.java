package farsight.pinned;

import static farsight.cnf.Cnf.TRUE;

import farsight.cnf.Cnf;
import farsight.path.Foresight;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The formulas that rule out paths of any length. Each method adds its clauses, and returns what
 * their literals mean.
 */
public final class ClosingFormulas {
  private ClosingFormulas() {}

  /** Some move towards the target leads from inside the invariant to outside it. */
  public static List<String> escape(
      Cnf cnf, Problem problem, Rules rules, Matching target, NoPath.Invariant invariant) {
    rules
        .foresight()
        .require("a formula for one move", Foresight.FULL, Foresight.MYOPIC, Foresight.MIXED);
    PinnedLayer before = PinnedLayer.unknown(cnf, problem, Labels.none());
    PinnedLayer after = PinnedLayer.unknown(cnf, problem, Labels.none());
    new PinnedMove(cnf, problem, rules, Labels.none(), before, after, TRUE)
        .consent(
            rules.foresight() == Foresight.MYOPIC ? after : PinnedLayer.known(cnf, problem, target),
            TRUE);
    List<Integer> broken = new ArrayList<>();
    for (List<NoPath.Placement> clause : invariant.clauses()) {
      cnf.add(literals(before, clause));
      broken.add(-cnf.or(literals(after, clause)));
    }
    cnf.add(broken);
    return Stream.concat(
            before.legend("before the move").stream(), after.legend("after the move").stream())
        .toList();
  }

  private static List<Integer> literals(PinnedLayer layer, List<NoPath.Placement> placements) {
    return placements.stream().map(it -> layer.at(it.student(), it.place())).toList();
  }

  /**
   * Some path of so many moves ends at the target. The last moves of a path are a path themselves,
   * so if there is none, no path is longer either.
   */
  public static List<String> ending(
      Cnf cnf, Problem problem, Rules rules, Matching target, int length) {
    Cnf.requireRoom((double) length * length * problem.studentCount());
    List<PinnedLayer> backwards = new ArrayList<>(List.of(PinnedLayer.known(cnf, problem, target)));
    List<String> legend = new ArrayList<>();
    for (int left = 1; left <= length; left++) {
      PinnedLayer earlier = PinnedLayer.unknown(cnf, problem, Labels.none());
      new PinnedMove(cnf, problem, rules, Labels.none(), earlier, backwards.get(left - 1), TRUE)
          .consent(backwards.get(left - rules.reference(0, left)), TRUE);
      backwards.forEach(layer -> cnf.add(layer.differsFrom(earlier)));
      backwards.add(earlier);
      legend.addAll(earlier.legend("with " + left + " to go"));
    }
    return legend;
  }
}
