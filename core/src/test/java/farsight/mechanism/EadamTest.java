package farsight.mechanism;

import static farsight.problem.Matching.UNASSIGNED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** EADAM against Kesten's own definition, which shares no code and no method with it. */
class EadamTest {
  private record Rejection(int student, int school, int applied, int step) {}

  /** Deferred acceptance in simultaneous steps. Returns the places, and notes the rejections. */
  private static int[] deferredAcceptance(
      Problem problem, List<List<Integer>> lists, List<Rejection> rejections) {
    int n = problem.studentCount();
    int[] places = new int[n];
    int[] next = new int[n];
    int[] applied = new int[n];
    Arrays.fill(places, UNASSIGNED);
    for (int step = 1; ; step++) {
      for (int i = 0; i < n; i++) {
        if (places[i] == UNASSIGNED && next[i] < lists.get(i).size()) {
          places[i] = lists.get(i).get(next[i]++);
          applied[i] = step;
        }
      }
      int before = rejections.size();
      for (int s = 0; s < problem.schoolCount(); s++) {
        int held = 0;
        for (int rank = 0; rank < n; rank++) {
          int i = problem.studentAt(s, rank);
          if (places[i] == s && ++held > problem.capacity(s)) {
            places[i] = UNASSIGNED;
            rejections.add(new Rejection(i, s, applied[i], step));
          }
        }
      }
      if (rejections.size() == before) {
        return places;
      }
    }
  }

  /** While she held the seat that she then lost, the school rejected someone else. */
  private static boolean interrupts(Rejection own, List<Rejection> all) {
    return all.stream()
        .anyMatch(
            it ->
                it.school() == own.school()
                    && it.step() >= own.applied()
                    && it.step() < own.step());
  }

  /** Takes the school off the list of each last interrupter, until there is none. */
  private static Matching kesten(Problem problem) {
    List<List<Integer>> lists = new ArrayList<>();
    for (int i = 0; i < problem.studentCount(); i++) {
      lists.add(
          new ArrayList<>(
              Arrays.stream(problem.preferenceList(i))
                  .takeWhile(s -> s != UNASSIGNED)
                  .boxed()
                  .toList()));
    }
    while (true) {
      List<Rejection> rejections = new ArrayList<>();
      int[] places = deferredAcceptance(problem, lists, rejections);
      List<Rejection> interrupters =
          rejections.stream().filter(it -> interrupts(it, rejections)).toList();
      if (interrupters.isEmpty()) {
        return Matching.of(problem, places);
      }
      int last = interrupters.get(interrupters.size() - 1).step();
      interrupters.stream()
          .filter(it -> it.step() == last)
          .forEach(it -> lists.get(it.student()).remove(Integer.valueOf(it.school())));
    }
  }

  @Test
  void agreesWithKestensDefinition() {
    int improved = 0;
    for (int k = 0; k < 3_000; k++) {
      Random random = RandomProblems.draw(5, k);
      int students = 4 + random.nextInt(12);
      int schools = 3 + random.nextInt(5);
      Problem problem =
          k % 3 == 0
              ? RandomProblems.small(8, 5, random)
              : RandomProblems.generate(
                  students,
                  RandomProblems.evenCapacities(students - k % 2, schools),
                  schools - k % 2,
                  0.3,
                  random);
      Matching outcome = StandardMechanism.EADAM.apply(problem);
      assertEquals(kesten(problem), outcome, problem.toString());
      improved += outcome.equals(StandardMechanism.DA.apply(problem)) ? 0 : 1;
    }
    assertTrue(improved > 300, "too few problems tell EADAM from DA: " + improved);
  }
}
