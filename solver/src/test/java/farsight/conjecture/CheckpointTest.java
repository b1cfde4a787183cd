package farsight.conjecture;

import static farsight.mechanism.StandardMechanism.DA;
import static farsight.mechanism.StandardMechanism.IA;
import static farsight.mechanism.StandardMechanism.TTC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.limit.Limit;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.BadInputException;
import farsight.problem.Matching;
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
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    Conjecture finished =
        Conjecture.that(
            (problem, rules) -> {
              throw new AssertionError("nothing is left to do");
            });
    assertEquals(census, finished.withCheckpoint(folder.resolve("saved"), "mine").census(SHAPE));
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
        "Version: 1|Version: 3|line 2: this release reads formatVersion 1 or 2, not 3",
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
  void aUsersOwnMechanismNeedsALabel() {
    Conjecture own = Conjecture.that(Claim.stable(Matching::empty));
    Path file = folder.resolve("saved");
    assertThrows(BadInputException.class, () -> own.withCheckpoint(file).census(SHAPE));
    assertFalse(Files.exists(file));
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
