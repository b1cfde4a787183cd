package farsight.conjecture;

import farsight.limit.Budget;
import farsight.problem.BadInputException;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.sweep.Job;
import farsight.sweep.Scan;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The job of trying random problems. Each is drawn from the seed and its position alone, and
 * checkpoints rely on how. Most are at or near the bounds, with about as many seats as students,
 * because a problem with seats to spare is seldom a counterexample to anything.
 */
record Sample(Terms terms, Bounds bounds, long size, long seed) implements Job {
  /** Above this a single problem would not fit in memory, let alone be decided. */
  private static final long MAX_PAIRS = 1_000_000;

  Sample {
    if (size < 1) {
      throw new BadInputException("the number of random problems must be positive");
    }
    if ((long) bounds.maxStudents() * bounds.maxSchools() > MAX_PAIRS) {
      throw new BadInputException(
          "in a random problem, students times schools must be at most " + MAX_PAIRS);
    }
  }

  @Override
  public String query() {
    return "sample of %s with seed %s, %s; %s".formatted(size, seed, bounds, terms.query());
  }

  @Override
  public long profiles() {
    return size;
  }

  @Override
  public boolean stopsAtFailure() {
    return true;
  }

  @Override
  public long cut(long from, int scale) {
    return from + Math.min(Math.min(size / 256 + 1, 256) * scale, size - from);
  }

  @Override
  public Scan scan(long from, long to, Budget budget) {
    ClaimEvaluator evaluator = new ClaimEvaluator(terms, budget);
    RunningTally counter = new RunningTally(from);
    return counter.during(
        () -> {
          while (counter.position() < to && !counter.hasFailure()) {
            counter.count(evaluator.verdict(problem(counter.position())), 1);
          }
        });
  }

  @Override
  public String where(long position) {
    return "random problem " + (position + 1);
  }

  Problem problem(long position) {
    Random random = RandomProblems.draw(seed, position);
    int students = nearTop(bounds.maxStudents(), random);
    int schools = nearTop(bounds.maxSchools(), random);
    int[][] preferences = new int[students][];
    for (int i = 0; i < students; i++) {
      int length =
          terms.partialLists() && random.nextBoolean() ? random.nextInt(schools + 1) : schools;
      preferences[i] = Arrays.copyOf(RandomProblems.shuffled(0, schools, random), length);
    }
    int[][] priorities = new int[schools][];
    Arrays.setAll(priorities, s -> RandomProblems.shuffled(0, students, random));
    return Problem.of(preferences, capacities(students, schools, random), priorities);
  }

  private int[] capacities(int students, int schools, Random random) {
    int most = Math.min(bounds.maxCapacity(), students);
    int[] capacities = new int[schools];
    if (random.nextInt(4) == 0) {
      Arrays.setAll(capacities, s -> 1 + random.nextInt(most));
    } else {
      Arrays.fill(capacities, 1);
      for (int seats = nearTop(students + 1, random); seats > schools; seats--) {
        int s = random.nextInt(schools);
        capacities[s] = Math.min(most, capacities[s] + 1);
      }
    }
    return capacities;
  }

  private static int nearTop(int max, Random random) {
    return 1 + IntStream.range(0, 4).map(k -> random.nextInt(max)).max().orElseThrow();
  }
}
