package farsight.sat;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.cnf.Cnf;
import farsight.cnf.Counting;
import farsight.limit.Budget;
import farsight.problem.RandomProblems;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The counts that Sat4j enforces by itself, against the same constraints as clauses. */
class CountPropagatorTest {
  private static final int VARIABLES = 16;

  private static int[] literals(int size, Random random) {
    return IntStream.generate(
            () ->
                (random.nextInt(12) == 0 ? TRUE : 1 + random.nextInt(VARIABLES))
                    * (random.nextBoolean() ? 1 : -1))
        .limit(size)
        .toArray();
  }

  /** A variable may occur several times in one constraint, and as its guard. */
  private static Cnf formula(boolean keepsCounts, Random random) {
    Cnf cnf = new Cnf(Budget.unlimited(), keepsCounts);
    IntStream.range(0, VARIABLES).forEach(it -> cnf.variable());
    for (int k = 0; k < 5; k++) {
      int size = 3 + random.nextInt(7);
      cnf.add(literals(3, random));
      Counting.atMost(cnf, literals(1, random)[0], literals(size, random), random.nextInt(size));
      int[] leaves =
          Arrays.stream(literals(size, random))
              .map(it -> random.nextBoolean() ? it : FALSE)
              .toArray();
      Counting.outranked(cnf, literals(1, random)[0], literals(size, random), leaves, size);
    }
    return cnf;
  }

  @Test
  void verdictsAndModelsAgreeAcrossPausesAndAssumptions() {
    Set<Boolean> seen = new HashSet<>();
    for (int k = 0; k < 300 * Integer.getInteger("scale", 1); k++) {
      SatSolver counts =
          SatBackend.SAT4J.open(formula(true, RandomProblems.draw(22, k)), Budget.unlimited());
      SatSolver clauses =
          SatBackend.SAT4J.open(formula(false, RandomProblems.draw(22, k)), Budget.unlimited());
      Random random = RandomProblems.draw(23, k);
      for (int call = 0; call < 8; call++) {
        int[] assumed = literals(random.nextInt(4), random);
        counts.attempt(1, assumed);
        boolean satisfiable = counts.solve(assumed);
        assertEquals(clauses.solve(assumed), satisfiable, "formula " + k);
        assertTrue(
            !satisfiable
                || clauses.solve(
                    IntStream.rangeClosed(1, VARIABLES)
                        .map(it -> counts.value(it) ? it : -it)
                        .toArray()),
            "formula " + k);
        seen.add(satisfiable);
      }
    }
    assertEquals(Set.of(true, false), seen);
  }
}
