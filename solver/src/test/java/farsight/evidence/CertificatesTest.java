package farsight.evidence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.bound.Closure;
import farsight.engine.Context;
import farsight.engine.DirectPaths;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CertificatesTest {
  @Test
  void noCertificateIsAcceptedWhereThereIsAPath() {
    int accepted = 0;
    for (int k = 0; k < 1_500; k++) {
      Random random = RandomProblems.draw(16, k);
      Problem problem = RandomProblems.small(4, 3, random);
      Context context = new Context(problem, Rules.of(RuleSet.values()[k % 3]), Budget.unlimited());
      Matching from = RandomProblems.matching(problem, random);
      Matching to =
          k % 2 == 0
              ? StandardMechanism.IA.apply(problem)
              : RandomProblems.matching(problem, random);
      Certificates certificates = new Certificates(context, from, to);
      int n = problem.studentCount();
      boolean refuted =
          certificates.faultOfNobodyGains().isEmpty()
              || IntStream.range(0, n).anyMatch(i -> certificates.faultOfStranded(i).isEmpty())
              || LongStream.range(0, 1 << n)
                  .mapToObj(
                      bits ->
                          BitSet.valueOf(new long[] {bits}).stream()
                              .boxed()
                              .collect(Collectors.toSet()))
                  .anyMatch(held -> certificates.faultOfDeadlock(held).isEmpty());
      assertEquals(
          new Closure(problem, context.rules(), from, to).refutation().isPresent(), refuted);
      assertFalse(refuted && new DirectPaths().find(context, from, to).isPresent());
      accepted += refuted ? 1 : 0;
    }
    assertTrue(accepted > 300);
  }
}
