package farsight.problem;

import static farsight.problem.Matching.UNASSIGNED;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProblemTest {
  @Test
  void ranksListedSchoolsThenUnassignedThenUnacceptableThenTheRest() {
    Problem problem = Digits.problem("3-4", "1111", "1 1 1 1");
    int[] order = IntStream.rangeClosed(0, 4).map(rank -> problem.placeAt(0, rank)).toArray();
    assertArrayEquals(new int[] {2, UNASSIGNED, 3, 0, 1}, order);
    assertArrayEquals(new int[] {2, UNASSIGNED, 3}, problem.preferenceList(0));
  }

  @Test
  void sparseAndDenseListsGiveTheSameOrder() {
    Random random = new Random(1);
    for (int listed = 0; listed < 60; listed++) {
      int[] list = Arrays.copyOf(RandomProblems.shuffled(0, 100, random), listed);
      int[] order =
          IntStream.concat(Arrays.stream(list), IntStream.range(0, 100)).distinct().toArray();
      Ranking ranking = new Ranking(list, 100);
      for (int rank = 0; rank < 100; rank++) {
        assertEquals(order[rank], ranking.at(rank));
        assertEquals(rank, ranking.rank(order[rank]));
      }
    }
  }

  @Test
  void memoryFollowsTheListsAndNotStudentsTimesSchools() {
    int size = 100_000;
    Problem problem = Problem.of(new int[size][0], new int[size], new int[size][0]);
    assertEquals(size - 1, problem.priorityRank(7, size - 1));
  }

  @Test
  void refusesWhatDoesNotFit() {
    assertThrows(BadInputException.class, () -> Digits.problem("11", "1", "1"));
    assertThrows(BadInputException.class, () -> Digits.problem("2", "1", "1"));
    assertThrows(BadInputException.class, () -> Digits.matching(Digits.example(1), "2211"));
    assertThrows(BadInputException.class, () -> Digits.matching(Digits.example(1), "11"));
  }

  @Test
  void matchingsSortWithUnassignedLast() {
    Problem problem = Digits.example(2);
    assertEquals(
        Digits.matchings(problem, "112 1-2 21- -11"),
        Digits.matchings(problem, "-11 21- 1-2 112").stream().sorted().toList());
  }
}
