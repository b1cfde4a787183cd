package farsight.problem;

import static farsight.problem.Matching.UNASSIGNED;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded random problems and matchings. The same seed gives the same result on every JDK. */
@Internal
public final class RandomProblems {
  private RandomProblems() {}

  /**
   * A problem in which each student lists her {@code listLength} best schools, and each school
   * lists its applicants in random order. A student's utility for a school is {@code correlation}
   * times a value common to all, plus the rest times a value of her own, both uniform.
   */
  public static Problem generate(
      int students, int[] capacities, int listLength, double correlation, Random random) {
    int schools = capacities.length;
    double[] common = random.doubles(schools).toArray();
    List<List<Integer>> applicants = new ArrayList<>();
    for (int s = 0; s < schools; s++) {
      applicants.add(new ArrayList<>());
    }
    int[][] preferences = new int[students][];
    double[] utility = new double[schools];
    for (int i = 0; i < students; i++) {
      for (int s = 0; s < schools; s++) {
        utility[s] = correlation * common[s] + (1 - correlation) * random.nextDouble();
      }
      preferences[i] = best(utility, Math.min(listLength, schools));
      for (int s : preferences[i]) {
        applicants.get(s).add(i);
      }
    }
    int[][] priorities = new int[schools][];
    for (int s = 0; s < schools; s++) {
      Collections.shuffle(applicants.get(s), random);
      priorities[s] = applicants.get(s).stream().mapToInt(i -> i).toArray();
    }
    return Problem.of(preferences, capacities, priorities);
  }

  private static int[] best(double[] utility, int count) {
    int[] best = new int[count + 1];
    for (int s = 0; s < utility.length; s++) {
      int at = Math.min(s, count);
      for (; at > 0 && utility[best[at - 1]] < utility[s]; at--) {
        best[at] = best[at - 1];
      }
      best[at] = s;
    }
    return Arrays.copyOf(best, count);
  }

  /** Capacities that differ by at most one and add up to {@code seats}. */
  public static int[] evenCapacities(int seats, int schools) {
    return IntStream.range(0, schools)
        .map(s -> seats / schools + (s < seats % schools ? 1 : 0))
        .toArray();
  }

  /**
   * A small problem of any kind, for testing: it may have schools without seats, empty or partial
   * lists, and ordered unacceptable schools.
   */
  public static Problem small(int maxStudents, int maxSchools, Random random) {
    int n = nearTop(maxStudents, random);
    int m = nearTop(maxSchools, random);
    boolean partial = random.nextBoolean();
    int[][] preferences = new int[n][];
    for (int i = 0; i < n; i++) {
      preferences[i] =
          partial && random.nextBoolean()
              ? Arrays.copyOf(shuffled(UNASSIGNED, m, random), random.nextInt(m + 2))
              : shuffled(0, m, random);
    }
    int[] capacities = new int[m];
    int[][] priorities = new int[m][];
    for (int s = 0; s < m; s++) {
      capacities[s] = new int[] {0, 1, 1, 1, 1, 1, 1, 2, 2, 2, 2, 3}[random.nextInt(12)];
      int listed = partial && random.nextInt(4) == 0 ? random.nextInt(n + 1) : n;
      priorities[s] = Arrays.copyOf(shuffled(0, n, random), listed);
    }
    return Problem.of(preferences, capacities, priorities);
  }

  private static int nearTop(int max, Random random) {
    return 1 + Math.max(random.nextInt(max), Math.max(random.nextInt(max), random.nextInt(max)));
  }

  /** A matching in which the students, in random order, each try one random place. */
  public static Matching matching(Problem problem, Random random) {
    int[] places = Matching.empty(problem).places();
    int[] taken = new int[problem.schoolCount()];
    for (int i : shuffled(0, problem.studentCount(), random)) {
      for (int s : shuffled(UNASSIGNED, problem.schoolCount(), random)) {
        if (s == UNASSIGNED || taken[s]++ < problem.capacity(s)) {
          places[i] = s;
          break;
        }
      }
    }
    return Matching.of(problem, places);
  }

  /** The numbers from {@code from} up to but not including {@code to}, in random order. */
  public static int[] shuffled(int from, int to, Random random) {
    int[] items = IntStream.range(from, to).toArray();
    for (int k = items.length - 1; k > 0; k--) {
      int other = random.nextInt(k + 1);
      int item = items[k];
      items[k] = items[other];
      items[other] = item;
    }
    return items;
  }

  /** The generator for one of many draws from a seed. Neighbouring draws are unrelated. */
  public static Random draw(long seed, long number) {
    long mixed = (seed * 0x9E3779B97F4A7C15L + number) * 0xBF58476D1CE4E5B9L;
    return new Random(mixed ^ (mixed >>> 31));
  }
}
