package farsight.ask;

import farsight.cnf.Cnf;
import farsight.cnf.CountedPath;
import farsight.cnf.Layer;
import farsight.cnf.Placements;
import farsight.engine.Context;
import farsight.evaluator.Evaluator;
import farsight.problem.Matching;
import farsight.sat.SatSolver;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Where a move depends only on its two matchings and the end, follows from the start all the moves
 * that a condition does not rule out one by one. A SAT solver lists the moves from each matching.
 */
final class AllowedMoves {
  private AllowedMoves() {}

  /** No path that meets the condition has more moves. Is 0 if the end is out of reach. */
  static int longestPath(Context context, Evaluator evaluator, PathCondition wanted) {
    Set<Matching> reached = new LinkedHashSet<>(List.of(wanted.from()));
    Deque<Matching> queue = new ArrayDeque<>(reached);
    while (!queue.isEmpty()) {
      Matching from = queue.remove();
      Cnf cnf = new Cnf(context.budget(), context.backend().takesCounts());
      Placements after =
          CountedPath.beginning(
                  cnf,
                  context.problem(),
                  context.rules(),
                  from,
                  wanted.to(),
                  1,
                  moves -> Layer.Domain.ANY,
                  new int[0],
                  0)
              .layers()
              .get(1);
      reached.forEach(after::exclude);
      for (SatSolver solver = context.solver(cnf); solver.solve(); ) {
        Matching to = after.decode(solver::value);
        after.exclude(to);
        if (wanted.allows(evaluator, List.of(from, to))
            && reached.add(to)
            && !to.equals(wanted.to())) {
          queue.add(to);
        }
      }
    }
    return reached.contains(wanted.to()) ? reached.size() - 1 : 0;
  }
}
