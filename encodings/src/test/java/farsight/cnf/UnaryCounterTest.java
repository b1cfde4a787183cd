package farsight.cnf;

import static farsight.cnf.Cnf.FALSE;
import static farsight.cnf.Cnf.TRUE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UnaryCounterTest {
  @Test
  void bothCountersAndTheirSumAreExactUpToTheirCaps() {
    Random random = new Random(1);
    for (int round = 0; round < 150; round++) {
      Cnf cnf = Models.cnf();
      int cap = 1 + random.nextInt(4);
      List<Integer> literals =
          Stream.generate(
                  () -> new int[] {TRUE, FALSE, cnf.variable(), cnf.variable()}[random.nextInt(4)])
              .limit(7)
              .toList();
      UnaryCounter tree = UnaryCounter.of(cnf, literals.subList(0, 4), cap);
      UnaryCounter chain = UnaryCounter.ZERO;
      for (int literal : literals.subList(4, 7)) {
        chain = chain.plus(cnf, literal, cap);
      }
      assertEquals(
          Math.min(cap, Collections.frequency(literals.subList(4, 7), TRUE)), chain.least());
      int exceeds = chain.sumExceeds(cnf, tree, cap - 1);
      Models models = new Models(cnf);
      for (int trial = 0; trial < 8; trial++) {
        int[] values =
            literals.stream()
                .mapToInt(it -> it == TRUE || (it != FALSE && random.nextBoolean()) ? it : -it)
                .toArray();
        long left = IntStream.range(0, 4).filter(k -> values[k] == literals.get(k)).count();
        long right = IntStream.range(4, 7).filter(k -> values[k] == literals.get(k)).count();
        assertTrue(models.exist(values));
        assertFalse(models.exist(values, new int[] {left + right >= cap ? -exceeds : exceeds}));
        for (int k = 0; k <= cap; k++) {
          assertFalse(
              models.exist(values, new int[] {left >= k ? -tree.atLeast(k) : tree.atLeast(k)}));
          assertFalse(
              models.exist(values, new int[] {right >= k ? -chain.atLeast(k) : chain.atLeast(k)}));
        }
      }
    }
  }

  @Test
  void writesDimacsWithConstantsFolded() throws IOException {
    Cnf cnf = Models.cnf();
    int a = cnf.variable();
    cnf.add(a, FALSE, -cnf.variable());
    cnf.add(a, TRUE);
    assertEquals(a, cnf.or(a, FALSE));
    StringWriter out = new StringWriter();
    cnf.write(out, 2);
    assertEquals("p cnf 2 2\n1 -2 0\n2 0\n", out.toString());
  }

  @Test
  void refusesAFormulaThatCannotFitAndHeedsItsBudget() {
    Problem huge = RandomProblems.generate(40_000, new int[] {20_000}, 1, 0, new Random(1));
    assertThrows(LimitReached.class, () -> Layer.unknown(Models.cnf(), huge));
    Cnf cnf = new Cnf(Budget.unlimited().until(() -> true));
    assertThrows(LimitReached.class, () -> IntStream.range(0, 10_000).forEach(k -> cnf.add(1)));
  }
}
