package farsight.conjecture;

import static farsight.mechanism.StandardMechanism.DA;
import static farsight.mechanism.StandardMechanism.IA;
import static farsight.mechanism.StandardMechanism.SD;
import static farsight.mechanism.StandardMechanism.TTC;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.limit.Limit;
import farsight.mechanism.Mechanism;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.BadInputException;
import farsight.property.Stability;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckpointTest {
  private static final Shape SHAPE = Shape.of(3, 1, 1, 1);
  private static final Conjecture STABLE = Conjecture.that(Claim.stable(TTC));

  @TempDir Path folder;

  @Test
  void aCensusInterruptedAgainAndAgainLosesAndRepeatsNothing() {
    Thread caller = Thread.currentThread();
    AtomicInteger calls = new AtomicInteger();
    AtomicBoolean armed = new AtomicBoolean();
    Claim stable =
        (problem, rules) -> {
          synchronized (armed) {
            if (calls.incrementAndGet() % 5_000 == 0 && armed.getAndSet(false)) {
              caller.interrupt();
            }
          }
          return Stability.holds(problem, TTC.apply(problem));
        };
    Conjecture conjecture = Conjecture.that(stable).withCheckpoint(folder.resolve("saved"), "mine");
    Census census;
    int runs = 0;
    do {
      armed.set(runs < 8);
      census = conjecture.withThreads(1 + runs++ % 3).census(SHAPE);
      synchronized (armed) {
        armed.set(false);
        Thread.interrupted();
      }
    } while (!census.complete());
    assertTrue(runs > 1);
    assertEquals(List.of(46_656L, 4_320L), List.of(census.problems(), census.failures()));

    calls.set(0);
    assertEquals(census, conjecture.census(SHAPE));
    assertTrue(calls.get() < 300, "only the fingerprint's problems are tried again");
  }

  @Test
  void aFaultLeavesACheckpointFromWhichASearchEndsAsIfUnbroken() {
    Claim efficient = Claim.efficient(DA);
    AtomicInteger calls = new AtomicInteger();
    Claim failingOnce =
        (problem, rules) -> {
          if (calls.incrementAndGet() == 100) {
            throw new ArithmeticException();
          }
          return efficient.holds(problem, rules);
        };
    Conjecture conjecture =
        Conjecture.that(failingOnce).withThreads(1).withCheckpoint(folder.resolve("saved"), "mine");
    assertThrows(ArithmeticException.class, () -> conjecture.search(new Bounds(3, 2)));
    String unbroken = Conjecture.that(failingOnce).search(new Bounds(3, 2)).toString();
    assertEquals(unbroken, conjecture.search(new Bounds(3, 2)).toString());
    assertEquals(unbroken, conjecture.search(new Bounds(3, 2)).toString());
  }

  @Test
  void aClaimMayFailOnProblemsThatAConditionExcludes() {
    Claim partial = (problem, rules) -> 1 / (Claim.stable(TTC).holds(problem, rules) ? 1 : 0) > 0;
    Conjecture conjecture =
        Conjecture.that(partial).given(Claim.stable(TTC)).withCheckpoint(folder.resolve("saved"));
    assertEquals(46_656 - 4_320, conjecture.census(SHAPE).problems());
    assertEquals(0, conjecture.census(SHAPE).failures());
  }

  /** The first release wrote these: a census partway, and two searches at their counterexamples. */
  @Test
  void storedCheckpointsResume() throws IOException {
    Census census = STABLE.withCheckpoint(stored("census", it -> it)).census(SHAPE);
    assertEquals(List.of(46_656L, 4_320L), List.of(census.problems(), census.failures()));

    Conjecture full =
        Conjecture.that(Claim.within(IA, 4))
            .given(Claim.exists())
            .givenNot(Claim.stable(IA))
            .withRules(Rules.of(RuleSet.STRICT).withHorizon(5).withMaxCoalition(3))
            .withPartialLists();
    Bounds bounds = new Bounds(3, 2, 1);
    assertEquals(
        full.search(bounds).toString(),
        full.withCheckpoint(stored("search", it -> it)).search(bounds).toString());
    assertEquals(
        STABLE.sample(bounds, 1_000, 7).toString(),
        STABLE.withCheckpoint(stored("sample", it -> it)).sample(bounds, 1_000, 7).toString());
  }

  @Test
  void aCheckpointSurvivesATripThroughWindows() throws IOException {
    Path file = stored("census", text -> "\uFEFF" + text.replace("\n", "\r\n"));
    assertEquals(4_320, STABLE.withCheckpoint(file).census(SHAPE).failures());
  }

  @Test
  void anotherQueryIsRefused() throws IOException {
    Path file = stored("census", it -> it);
    Conjecture same = STABLE.withCheckpoint(file);
    List<Runnable> others =
        List.of(
            () -> same.census(Shape.of(3, 2, 1, 1)),
            () -> same.search(new Bounds(3, 3)),
            () -> same.sample(new Bounds(3, 3), 10, 1),
            () -> same.withPartialLists().census(SHAPE),
            () -> same.withEngine(Engine.SAT).census(SHAPE),
            () -> same.given(Claim.exists()).census(SHAPE),
            () -> same.withRules(Rules.of(RuleSet.STRICT)).census(SHAPE),
            () -> same.withRules(Rules.paper().withHorizon(2)).census(SHAPE),
            () -> same.withRules(Rules.paper().withMaxCoalition(2)).census(SHAPE),
            () -> Conjecture.that(Claim.stable(DA)).withCheckpoint(file).census(SHAPE),
            () -> Conjecture.that(Claim.efficient(TTC)).withCheckpoint(file).census(SHAPE));
    for (Runnable other : others) {
      assertRefused(file, "line 3: the checkpoint is from another query", other);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(?s).*|''|line 1: this is not a checkpoint",
        "Version: 1|Version: 4|line 2: this release reads formatVersion 1 to 3, not 4",
        "position: 1|position: -1|line 4: position must be a count",
        "problems: 2|problems: 99999999999999999999|line 6: problems must be a count",
        "failures|failure|line 7: expected \"failures: \"",
        "(?s)checksum.*|''|line 8: the file ends before \"checksum\"",
        "failures: 1|failures: 2|line 8: the checksum does not match",
        "\\z|more|line 9: nothing may follow"
      })
  void damageIsNamedAndTheFileIsLeftAlone(String pattern, String change, String message)
      throws IOException {
    Path file = stored("census", text -> text.replaceFirst(pattern, change));
    assertRefused(file, message, () -> STABLE.withCheckpoint(file).census(SHAPE));
  }

  @Test
  void aChangedMechanismOrClaimIsNoticed() throws IOException {
    // Both are efficient on every problem, so their counts could not tell them apart.
    Mechanism before = TTC::apply;
    Mechanism after = SD::apply;
    SamplingPlan plan =
        new SamplingPlan(
            List.of(new Population(Shape.of(4, 2, 1), 2, 0)), 20, 1, Duration.ofMinutes(1));
    List<Consumer<Conjecture>> runs =
        List.of(
            it -> it.census(Shape.of(3, 1, 1)),
            it -> it.search(new Bounds(2, 2)),
            it -> it.sample(new Bounds(3, 3), 100, 1),
            it -> it.census(plan));
    for (Consumer<Conjecture> run : runs) {
      Path file = folder.resolve("saved" + runs.indexOf(run));
      run.accept(Conjecture.that(Claim.efficient(before)).withCheckpoint(file));
      run.accept(Conjecture.that(Claim.efficient(before)).withCheckpoint(file));
      assertRefused(
          file,
          "line " + (Files.readAllLines(file).size() - 1) + ": your mechanism or claim has changed",
          () -> run.accept(Conjecture.that(Claim.efficient(after)).withCheckpoint(file)));
    }
    Path file = folder.resolve("condition");
    STABLE.given((problem, rules) -> true).withCheckpoint(file).census(SHAPE);
    assertRefused(
        file,
        "line 8: your mechanism or claim has changed",
        () -> STABLE.given(Claim.efficient(DA)::holds).withCheckpoint(file).census(SHAPE));
  }

  @ParameterizedTest
  @ValueSource(strings = {"own-1", "own-3"})
  void aStoredCheckpointOfAUsersMechanismResumes(String name) throws IOException {
    Path file = stored(name, UnaryOperator.identity());
    Census census =
        Conjecture.that(Claim.stable(TTC::apply)).withCheckpoint(file, "mine").census(SHAPE);
    assertEquals(List.of(46_656L, 4_320L), List.of(census.problems(), census.failures()));
    assertTrue(Files.readString(file).contains("fingerprint: "));
  }

  @Test
  void aRunDoesNotUndoTheWorkOfOneThatHasOvertakenIt() throws IOException {
    Path file = folder.resolve("shared");
    Conjecture shared = STABLE.withCheckpoint(file);
    List<String> finished = new ArrayList<>();
    Census overtaken =
        shared
            .withProgress(
                line -> {
                  assertTrue(shared.census(SHAPE).complete());
                  finished.add(assertDoesNotThrow(() -> Files.readString(file)));
                  Thread.currentThread().interrupt();
                })
            .census(SHAPE);
    Thread.interrupted();
    assertFalse(overtaken.complete());
    assertEquals(finished.get(0), Files.readString(file));
  }

  @Test
  void aTimeLimitGivesUnknownAndProgressSaysWhereTheWorkIs() {
    List<String> lines = new ArrayList<>();
    assertEquals(4_320, STABLE.withProgress(lines::add).census(SHAPE).failures());
    assertEquals("0.0% done; at 3 students, capacities 1,1,1", lines.get(0));
    Answer<Counterexample, Coverage> answer =
        STABLE.withTimeout(Duration.ofNanos(1)).search(new Bounds(3, 3));
    assertEquals(Limit.Kind.TIME, assertInstanceOf(Answer.Unknown.class, answer).limit().kind());
  }

  private static void assertRefused(Path file, String message, Runnable run) throws IOException {
    String before = Files.readString(file);
    String refusal = assertThrows(BadInputException.class, run::run).getMessage();
    assertTrue(refusal.startsWith(file + ", " + message), refusal);
    assertEquals(before, Files.readString(file));
  }

  private Path stored(String name, UnaryOperator<String> change) throws IOException {
    try (InputStream in = CheckpointTest.class.getResourceAsStream(name + ".checkpoint")) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return Files.writeString(folder.resolve(name), change.apply(text));
    }
  }
}
