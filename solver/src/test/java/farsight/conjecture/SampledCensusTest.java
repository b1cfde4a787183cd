package farsight.conjecture;

import static farsight.mechanism.StandardMechanism.DA;
import static farsight.mechanism.StandardMechanism.IA;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Engine;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.BadInputException;
import farsight.property.Efficiency;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SampledCensusTest {
  private static final Duration AMPLE = Duration.ofMinutes(10);
  private static final Population SMALL = new Population(Shape.of(3, 1, 1), 2, 0.3);
  private static final Population LARGE = new Population(Shape.of(20, 5, 5, 5, 5), 4, 0);
  private static final SamplingPlan PLAN = new SamplingPlan(List.of(SMALL, LARGE), 60, 7, AMPLE);
  private static final Conjecture MEMBER = Conjecture.that(Claim.inStableSet(DA));

  @TempDir Path folder;

  /** {@link Claim#holds} uses none of the results on stable sets. */
  @ParameterizedTest
  @EnumSource(ClaimKind.class)
  void theShortcutsAgreeWithASearchOnEachProblem(ClaimKind kind) {
    Claim claim = kind.claim(IA, 3);
    SamplingPlan plan = new SamplingPlan(List.of(SMALL), 25, 7, AMPLE);
    for (Rules rules :
        List.of(
            Rules.paper(),
            Rules.of(RuleSet.STRICT),
            Rules.of(RuleSet.LITERAL),
            Rules.paper().withHorizon(1),
            Rules.paper().withHorizon(2))) {
      long failures =
          LongStream.range(0, 25).filter(k -> !claim.holds(SMALL.problem(7, k), rules)).count();
      SampledCensus.Row row = Conjecture.that(claim).withRules(rules).census(plan).rows().get(0);
      assertEquals(
          List.of(25 - failures, failures), List.of(row.holds(), row.failures()), rules.toString());
    }
  }

  @Test
  void theMethodsAreCountedAndANamedEngineTakesNoShortcut() {
    SampledCensus census = MEMBER.withThreads(1).census(PLAN);
    assertEquals(census, MEMBER.withThreads(3).census(PLAN));
    assertEquals(Optional.empty(), census.stoppedBy());
    assertEquals("{Result 5 (DA's outcome)=60}", census.rows().get(1).methods().toString());
    assertEquals(
        LongStream.range(0, 60).filter(this::isEfficient).count(), census.rows().get(1).holds());
    SampledCensus.Row direct =
        MEMBER
            .withEngine(Engine.DIRECT)
            .census(new SamplingPlan(List.of(SMALL), 60, 7, AMPLE))
            .rows()
            .get(0);
    assertEquals(census.rows().get(0).failures(), direct.failures());
    assertEquals(Set.of("direct search"), direct.methods().keySet());
  }

  private boolean isEfficient(long number) {
    return Efficiency.holds(LARGE.problem(7, number), DA.apply(LARGE.problem(7, number)));
  }

  @Test
  void aProblemThatMissesAConditionIsDrawnButNotCounted() {
    SampledCensus.Row row = MEMBER.givenNot(Claim.efficient(DA)).census(PLAN).rows().get(1);
    long inefficient = LongStream.range(0, 60).filter(k -> !isEfficient(k)).count();
    assertEquals(
        List.of(60L, inefficient, inefficient),
        List.of(row.drawn(), row.problems(), row.failures()));
  }

  @Test
  void anUndecidedProblemNeitherHoldsNorFails() {
    Claim tooLarge =
        (problem, rules) -> {
          throw LimitReached.size("too large");
        };
    SamplingPlan hurried = new SamplingPlan(List.of(LARGE), 60, 7, Duration.ZERO.minusNanos(1));
    for (SampledCensus census :
        List.of(
            Conjecture.that(tooLarge).census(PLAN),
            MEMBER.given(tooLarge).census(PLAN),
            MEMBER.census(hurried))) {
      SampledCensus.Row row = census.rows().get(0);
      assertEquals(List.of(0L, 0L, 60L), List.of(row.holds(), row.failures(), row.undecided()));
      assertEquals(new WilsonInterval(0, 1), row.interval());
      assertTrue(census.stoppedBy().isPresent() && row.methods().isEmpty());
    }
  }

  @Test
  void theProblemAtWhichARunStopsIsTriedAgain() {
    Thread caller = Thread.currentThread();
    AtomicInteger calls = new AtomicInteger();
    Claim efficient =
        (problem, rules) -> {
          if (calls.incrementAndGet() == 50) {
            caller.interrupt();
            throw new LimitReached(new Limit(Limit.Kind.INTERRUPTED, "stopped"));
          }
          return Claim.efficient(DA).holds(problem, rules);
        };
    Conjecture saved = Conjecture.that(efficient).withCheckpoint(folder.resolve("saved"), "mine");
    SampledCensus part = saved.withThreads(1).census(PLAN);
    assertTrue(Thread.interrupted());
    assertEquals(Limit.Kind.INTERRUPTED, part.stoppedBy().orElseThrow().kind());
    assertEquals(Conjecture.that(Claim.efficient(DA)).census(PLAN), saved.census(PLAN));
  }

  @Test
  void aStoredCheckpointResumesOnlyItsOwnPlan() throws IOException {
    Path file = folder.resolve("saved");
    try (InputStream in =
        SampledCensusTest.class.getResourceAsStream("sampled-census.checkpoint")) {
      Files.copy(in, file);
    }
    Conjecture saved = MEMBER.withCheckpoint(file);
    Stream.of(
            new SamplingPlan(List.of(LARGE, SMALL), 60, 7, AMPLE),
            new SamplingPlan(PLAN.populations(), 61, 7, AMPLE),
            new SamplingPlan(PLAN.populations(), 60, 8, AMPLE),
            new SamplingPlan(PLAN.populations(), 60, 7, Duration.ofSeconds(1)))
        .forEach(other -> assertRefused("another query", () -> saved.census(other)));
    assertEquals(MEMBER.census(PLAN), saved.census(PLAN));
    Files.writeString(file, Files.readString(file).replace("row 1 holds", "row 3 holds"));
    assertRefused("damaged", () -> saved.census(PLAN));
  }

  private static void assertRefused(String cause, Runnable run) {
    String message = assertThrows(BadInputException.class, run::run).getMessage();
    assertTrue(message.contains(cause), message);
  }

  /** The bounds solve (p - share)^2 = z^2 p (1 - p) / n, which defines the interval. */
  @Test
  void theIntervalIsWilsons() {
    for (int events : List.of(0, 1, 81, 263)) {
      WilsonInterval interval = WilsonInterval.of(events, 263);
      assertTrue(interval.low() < interval.high());
      for (double p : List.of(interval.low(), interval.high())) {
        assertEquals(1.96 * Math.sqrt(p * (1 - p) / 263), Math.abs(p - events / 263.0), 1e-5);
      }
    }
  }
}
