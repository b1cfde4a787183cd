package farsight.analysis;

import farsight.cnf.Cnf;
import farsight.engine.Context;
import farsight.engine.Limits;
import farsight.limit.Seam;
import farsight.path.NoPath;
import farsight.pinned.Labels;
import farsight.pinned.PathFormula;
import farsight.problem.Matching;
import farsight.sat.SatBackend;
import farsight.sat.SatSolver;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Explains a bounded "no" by a core of labelled clauses, from which nothing can be dropped. */
final class MinimalCore {
  private MinimalCore() {}

  static Optional<NoPath.Conflict> of(Context context, Matching from, Matching to, int maxLength) {
    return Limits.get(() -> minimise(context, from, to, maxLength), limit -> Optional.empty());
  }

  private static Optional<NoPath.Conflict> minimise(
      Context context, Matching from, Matching to, int maxLength) {
    Cnf cnf = context.newCnf();
    Labels labels = Labels.tracking(cnf);
    PathFormula.bounded(
        cnf, context.problem(), context.at(Seam.CLAUSES).rules(), from, to, maxLength, labels);
    // Minimising needs cores, which a DIMACS solver does not give.
    SatSolver solver = SatBackend.SAT4J.open(cnf, context.budget());
    Set<Integer> needed = new TreeSet<>(labels.selectors().values());
    if (solver.solve(toArray(needed))) {
      return Optional.empty();
    }
    needed.retainAll(solver.core());
    for (int selector : toArray(needed)) {
      if (needed.remove(selector)) {
        if (solver.solve(toArray(needed))) {
          needed.add(selector);
        } else {
          needed.retainAll(solver.core());
        }
      }
    }
    if (solver.solve(toArray(needed))) {
      throw new IllegalStateException("a core failed its check");
    }
    return Optional.of(
        new NoPath.Conflict(
            labels.selectors().entrySet().stream()
                .filter(label -> needed.contains(label.getValue()))
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparing(NoPath.Requirement::rule))
                .toList()));
  }

  private static int[] toArray(Set<Integer> literals) {
    return literals.stream().mapToInt(literal -> literal).toArray();
  }
}
