package farsight.cnf;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;

import farsight.limit.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** A plain Sat4j on a finished formula. */
final class Models {
  private final ISolver solver = SolverFactory.newLight();
  private boolean contradicted;

  Models(Cnf cnf) {
    solver.setTimeoutOnConflicts(Integer.MAX_VALUE);
    solver.newVar(cnf.variableCount());
    IntStream.rangeClosed(1, cnf.variableCount()).forEach(solver::registerLiteral);
    try {
      for (int[] clause : cnf.clauses()) {
        solver.addClause(new VecInt(clause.clone()));
      }
    } catch (ContradictionException e) {
      contradicted = true;
    }
  }

  static Cnf cnf() {
    return new Cnf(Budget.unlimited());
  }

  boolean exist(int[]... assumed) {
    int[] literals =
        Stream.of(assumed)
            .flatMapToInt(Arrays::stream)
            .filter(it -> it != TRUE)
            .distinct()
            .toArray();
    try {
      return !contradicted
          && Arrays.stream(literals).noneMatch(it -> it == FALSE)
          && solver.isSatisfiable(new VecInt(literals));
    } catch (TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  boolean value(int literal) {
    return Math.abs(literal) == TRUE ? literal > 0 : solver.model(Math.abs(literal)) == literal > 0;
  }
}
