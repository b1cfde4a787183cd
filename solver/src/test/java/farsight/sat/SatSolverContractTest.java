package farsight.sat;

import static farsight.cnf.Cnf.TRUE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.cnf.Cnf;
import farsight.limit.Budget;
import farsight.problem.RandomProblems;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** One growing formula, asked again and again, against a truth table. */
class SatSolverContractTest {
  private static final Budget BUDGET = Budget.unlimited();

  private static boolean satisfiable(Cnf cnf, Collection<Integer> assumed) {
    return IntStream.range(0, 1 << cnf.variableCount())
        .anyMatch(
            bits ->
                satisfies(
                    cnf,
                    assumed,
                    it ->
                        Math.abs(it) == TRUE
                            ? it > 0
                            : ((bits >> (Math.abs(it) - 1) & 1) == 1) == it > 0));
  }

  private static boolean satisfies(Cnf cnf, Collection<Integer> assumed, IntPredicate model) {
    return assumed.stream().allMatch(model::test)
        && cnf.clauses().stream().allMatch(it -> Arrays.stream(it).anyMatch(model));
  }

  private static int literal(Cnf cnf, Random random) {
    int variable = random.nextInt(40) == 0 ? TRUE : 1 + random.nextInt(cnf.variableCount());
    return random.nextBoolean() ? variable : -variable;
  }

  @Test
  void verdictsModelsAndCoresAreRightAcrossPausesAndGrowth() {
    Set<SatSolver.Result> seen = EnumSet.noneOf(SatSolver.Result.class);
    for (int k = 0; k < 300 * Integer.getInteger("scale", 1); k++) {
      Random random = RandomProblems.draw(21, k);
      Cnf cnf = new Cnf(BUDGET);
      IntStream.range(0, 5).forEach(it -> cnf.variable());
      SatSolver solver = SatBackend.SAT4J.open(cnf, BUDGET);
      for (int call = 0; call < 14; call++) {
        if (cnf.variableCount() < 10 && random.nextBoolean()) {
          cnf.variable();
        }
        for (int more = random.nextInt(6); more > 0; more--) {
          cnf.add(
              IntStream.generate(() -> literal(cnf, random))
                  .limit(random.nextInt(30) == 0 ? 1 : 3)
                  .toArray());
        }
        if (random.nextInt(5) == 0) {
          solver.startWith(1, -2);
        }
        int[] assumptions =
            IntStream.generate(() -> literal(cnf, random)).limit(random.nextInt(5)).toArray();
        List<Integer> assumed = Arrays.stream(assumptions).boxed().toList();
        SatSolver.Result result = SatSolver.Result.UNDECIDED;
        for (int turn = 0; turn < 2_000 && result == SatSolver.Result.UNDECIDED; turn++) {
          result = solver.attempt(1, assumptions);
          seen.add(result);
        }
        String where = "formula " + k + ", call " + call;
        if (satisfiable(cnf, assumed)) {
          assertEquals(SatSolver.Result.SATISFIABLE, result, where);
          assertTrue(satisfies(cnf, assumed, solver::value), where);
        } else {
          assertEquals(SatSolver.Result.UNSATISFIABLE, result, where);
          assertTrue(assumed.containsAll(solver.core()), where);
          assertFalse(satisfiable(cnf, solver.core()), where);
        }
      }
    }
    assertEquals(EnumSet.allOf(SatSolver.Result.class), seen);
  }
}
