package farsight.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.problem.Problem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileSpaceTest {
  @ParameterizedTest
  @CsvSource({"1, 111", "2, 11", "2, 111", "2, 1212", "3, 11", "3, 111", "3, 21", "4, 3"})
  void eachClassIsVisitedOnceAndWeighsItsSize(int students, String seats) {
    int[] capacities = seats.chars().map(c -> c - '0').toArray();
    Map<String, Long> sizes = new HashMap<>();
    visit(students, capacities, false, false, (it, one) -> sizes.merge(name(it), one, Long::sum));
    Map<String, Long> weights = new HashMap<>();
    visit(
        students,
        capacities,
        false,
        true,
        (problem, weight) -> assertEquals(null, weights.put(name(problem), weight)));
    assertEquals(sizes, weights);
  }

  @Test
  void partialListsAreAllOrdersOfAllSubsets() {
    Set<String> problems = new HashSet<>();
    visit(
        2, new int[] {1, 1, 1}, true, false, (it, one) -> assertTrue(problems.add(it.toString())));
    assertEquals(16 * 16 * 8, problems.size());
  }

  @Test
  void aCountThatWouldOverflowIsMissing() {
    assertEquals(OptionalLong.of(110_075_314_176L), ProfileSpace.profiles(4, 4, false));
    assertEquals(OptionalLong.empty(), ProfileSpace.profiles(5, 5, false));
    assertEquals(OptionalLong.empty(), ProfileSpace.profiles(Integer.MAX_VALUE, 1, true));
    assertEquals(OptionalLong.empty(), ProfileSpace.profiles(1, 9, false));
  }

  private static void visit(
      int students,
      int[] capacities,
      boolean partial,
      boolean reduced,
      BiConsumer<Problem, Long> visitor) {
    ProfileSpace space = new ProfileSpace(students, capacities, partial, reduced);
    long profiles = ProfileSpace.profiles(students, capacities.length, partial).orElseThrow();
    for (long number :
        LongStream.range(0, ProfileSpace.size(profiles, students, reduced)).toArray()) {
      space
          .blockAt(number)
          .filter(block -> block.weight(number) > 0)
          .ifPresent(block -> visitor.accept(block.problem(number), block.weight(number)));
    }
  }

  /** The same text for all the renamings of a problem, by trying them all. */
  private static String name(Problem problem) {
    TreeSet<String> texts = new TreeSet<>();
    for (int[] students : Orders.complete(problem.studentCount())) {
      for (int[] schools : Orders.complete(problem.schoolCount())) {
        StringBuilder text = new StringBuilder();
        for (int s : schools) {
          text.append(problem.capacity(s));
          for (int i : students) {
            text.append(problem.priorityRank(s, i)).append(problem.preferenceRank(i, s));
          }
        }
        texts.add(text.toString());
      }
    }
    return texts.first();
  }
}
