package farsight.conjecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.Rules;
import farsight.problem.BadInputException;
import farsight.problem.Problem;
import farsight.sweep.Job;
import farsight.sweep.Tally;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MyopicClaimsTest {
  private static final Claim SINGLETON = Claim.singleton(StandardMechanism.TTC);

  /** The other count uses no table and no symmetry, and makes its own choices of students. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aCensusCountsTheProblemsOnWhichSomeChoiceFails(int count) {
    Claim everyChoice =
        (problem, rules) ->
            IntStream.range(0, 3)
                .allMatch(
                    odd ->
                        Analyzer.of(problem)
                                .withEngine(Engine.DIRECT)
                                .withRules(
                                    rules.withMyopic(
                                        problem,
                                        IntStream.range(0, 3)
                                            .filter(i -> (i == odd) == (count == 1))
                                            .boxed()
                                            .toList()))
                                .checkSet(List.of(StandardMechanism.TTC.apply(problem)))
                            instanceof Answer.Yes);
    Shape shape = Shape.of(3, 2, 1);
    long failures = Conjecture.that(everyChoice).census(shape).failures();
    assertTrue(failures > 0);
    assertEquals(
        failures, Conjecture.that(SINGLETON).withMyopicCount(count).census(shape).failures());
  }

  @Test
  void everyChoiceComesOnce() {
    Problem problem = new Population(Shape.of(5, 1), 1, 0).problem(1, 0);
    List<Rules> choices = Terms.of(SINGLETON).withMyopicCount(3).choices(problem).toList();
    assertEquals(List.of(10, 10), List.of(choices.size(), Set.copyOf(choices).size()));
    assertEquals(0, Terms.of(SINGLETON).withMyopicCount(6).choices(problem).count());
  }

  @Test
  void theRulesOfACounterexampleRefuteTheClaimAndSuitNoConjecture() {
    Conjecture conjecture = Conjecture.that(SINGLETON).withMyopicCount(1);
    Counterexample found =
        ((Answer.Yes<Counterexample, Coverage>) conjecture.sample(new Bounds(4, 3), 500, 1))
            .witness();
    Rules rules = found.rules();
    assertEquals(1, rules.myopic().size());
    assertFalse(SINGLETON.holds(found.problem(), rules));
    assertThrows(BadInputException.class, () -> conjecture.withRules(rules));
  }

  @Test
  void aJobKeepsItsMyopicStudentsOnItsWayToACluster() throws IOException, ClassNotFoundException {
    SamplingPlan plan =
        new SamplingPlan(
            List.of(new Population(Shape.of(4, 2, 1), 2, 0)),
            20,
            1,
            Duration.ofMinutes(1),
            List.of(new MyopicShare(0.5)));
    for (Job job :
        List.of(
            new Survey(Terms.of(SINGLETON), plan),
            Enumeration.census(Terms.of(SINGLETON).withMyopicCount(1), Shape.of(3, 2, 1)))) {
      Job sent = (Job) copy(job);
      assertTrue(sent.query().contains("myopic"));
      Tally tally = job.scan(0, 20, Budget.unlimited()).tally();
      assertEquals(tally, copy(sent.scan(0, 20, Budget.unlimited()).tally()));
    }
  }

  private static Object copy(Object value) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
