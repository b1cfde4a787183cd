package farsight.proof;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.cnf.Cnf;
import farsight.evidence.Obligation;
import farsight.limit.Budget;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DrupCheckerTest {
  private static boolean satisfies(int values, int[] clause) {
    return Arrays.stream(clause).anyMatch(it -> (values >> Math.abs(it) & 1) == (it > 0 ? 1 : 0));
  }

  private static int[] clause(Random random, int size) {
    return random.ints(size, 1, 9).map(it -> random.nextBoolean() ? it : -it).toArray();
  }

  @Test
  void acceptsOnlyClausesThatTheFormulaImplies() {
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < 300; round++) {
      List<int[]> formula =
          Stream.generate(() -> clause(random, 2 + random.nextInt(2)))
              .limit(5 + random.nextInt(20))
              .toList();
      int[] models =
          IntStream.range(0, 512)
              .filter(values -> formula.stream().allMatch(it -> satisfies(values, it)))
              .toArray();
      DrupChecker checker = new DrupChecker(8, formula);
      for (int trial = 0; trial < 30; trial++) {
        int[] clause = clause(random, random.nextInt(4));
        if (checker.add(clause)) {
          accepted++;
          assertTrue(Arrays.stream(models).allMatch(values -> satisfies(values, clause)));
        }
      }
    }
    assertTrue(accepted > 1_000);
  }

  @Test
  void acceptsTheSolversProofOfThePigeonholePrincipleAndNoShortcut() {
    int holes = 5;
    Cnf cnf = new Cnf(Budget.unlimited());
    int[][] in = new int[holes + 1][];
    for (int pigeon = 0; pigeon <= holes; pigeon++) {
      in[pigeon] = IntStream.range(0, holes).map(hole -> cnf.variable()).toArray();
      cnf.add(in[pigeon]);
      for (int other = 0; other < pigeon * holes; other++) {
        cnf.add(-in[pigeon][other % holes], -in[other / holes][other % holes]);
      }
    }
    DrupChecker checker = new DrupChecker(cnf.variableCount(), cnf.clauses());
    assertFalse(checker.add());
    assertFalse(checker.add(cnf.variableCount() + 1));
    new Obligation(cnf, List.of())
        .refute(Budget.unlimited(), clause -> assertTrue(checker.add(clause)));
    assertTrue(checker.add());
  }
}
