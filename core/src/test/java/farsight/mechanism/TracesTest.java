package farsight.mechanism;

import static farsight.problem.Matching.UNASSIGNED;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TracesTest {
  private static String rounds(StandardMechanism mechanism, Problem problem) {
    return mechanism.trace(problem).rounds().stream()
        .map(
            round ->
                round.stream()
                    .map(
                        it ->
                            it.toString()
                                .replaceAll("\\w+=|Trade|[\\[\\], ]", "")
                                .replace("-1", "-"))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(" | "));
  }

  @ParameterizedTest
  @EnumSource(names = {"TTC", "FCT", "CT", "ETTC", "ETTC_IMMEDIATE"})
  void tradingAgreesWithAPlainImplementation(StandardMechanism mechanism) {
    for (int k = 0; k < 1_500; k++) {
      Problem problem = RandomProblems.small(4 + k % 9, 2 + k % 4, RandomProblems.draw(11, k));
      assertEquals(
          PlainTrading.run(mechanism, problem), mechanism.apply(problem), problem::toString);
    }
  }

  @ParameterizedTest
  @EnumSource(StandardMechanism.class)
  void replayingTheRoundsGivesTheOutcome(StandardMechanism mechanism) {
    for (int k = 0; k < 300; k++) {
      Problem problem = RandomProblems.small(12, 6, RandomProblems.draw(12, k));
      Trace trace = mechanism.trace(problem);
      int[] places = Matching.empty(problem).places();
      Set<Integer> exits = new TreeSet<>();
      for (List<Trace.Event> round : trace.rounds()) {
        List<Integer> leaving =
            round.stream()
                .filter(Trace.Exit.class::isInstance)
                .map(it -> ((Trace.Exit) it).student())
                .toList();
        assertEquals(leaving.stream().sorted().toList(), leaving);
      }
      for (Trace.Event event : trace.rounds().stream().flatMap(List::stream).toList()) {
        if (event instanceof Trace.Cycle it) {
          it.trades().forEach(trade -> places[trade.student()] = trade.gets());
          assertEquals(
              it.trades().stream().mapToInt(Trace.Trade::gives).min().orElseThrow(),
              it.trades().get(0).gives());
        } else if (event instanceof Trace.Clinch it) {
          places[it.student()] = it.school();
        } else if (event instanceof Trace.Admit it) {
          places[it.student()] = it.school();
        } else if (event instanceof Trace.Reject it) {
          places[it.student()] = UNASSIGNED;
        } else if (event instanceof Trace.Exit it) {
          assertTrue(exits.add(it.student()));
        }
      }
      assertArrayEquals(trace.outcome().places(), places);
      if (mechanism != StandardMechanism.DA_SCHOOL) {
        assertEquals(
            IntStream.range(0, places.length).filter(i -> places[i] == UNASSIGNED).boxed().toList(),
            List.copyOf(exits));
      }
    }
  }

  /**
   * Students and schools count from 0 here, and a trade is its student, what she gives, and what
   * she gets.
   */
  @Test
  void roundsOfExampleOne() {
    Problem problem = Digits.example(1);
    assertEquals("Cycle000 | Cycle201110 | Cycle322", rounds(StandardMechanism.TTC, problem));
    assertEquals(
        "Reject10 Admit00 Admit21 Admit30 | Reject21 Admit11 | Reject30 Admit20 | Admit32",
        rounds(StandardMechanism.DA, problem));
    assertEquals(
        "Admit00 Admit30 Reject10 Admit21 | Reject11 | Admit12",
        rounds(StandardMechanism.IA, problem));
    assertEquals(
        "Admit00 | Admit10 | Admit21 | Reject30 Admit32", rounds(StandardMechanism.SD, problem));
    assertEquals(
        "Decline01 Admit00 Admit20 Admit12 | Decline12 Admit11 | Decline22 | Admit32",
        rounds(StandardMechanism.DA_SCHOOL, problem));
  }

  @Test
  void onlySerialDictatorshipDependsOnNames() {
    assertEquals(
        List.of(StandardMechanism.SD),
        Stream.of(StandardMechanism.values()).filter(it -> !it.ignoresNames()).toList());
    Mechanism custom = Matching::empty;
    assertFalse(custom.ignoresNames());
  }

  @Test
  void anInterruptStopsOnlyARunWithABudget() {
    Thread.currentThread().interrupt();
    Budget budget = Budget.start(Optional.empty(), line -> {});
    assertThrows(LimitReached.class, () -> StandardMechanism.TTC.trace(Digits.example(1), budget));
    assertEquals("1123", Digits.of(StandardMechanism.TTC.apply(Digits.example(1))));
    assertTrue(Thread.interrupted());
  }
}
