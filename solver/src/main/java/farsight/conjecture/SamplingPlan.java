package farsight.conjecture;

import farsight.problem.BadInputException;
import farsight.problem.Internal;
import farsight.problem.RandomProblems;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/**
 * Which problems a sampled census draws.
 *
 * @param count how many come from each population
 * @param problemTimeout the time after which one problem is left undecided
 * @param myopicShare the share of each problem's students who are myopic, from 0 to 1
 */
@Internal
public record SamplingPlan(
    List<Population> populations,
    long count,
    long seed,
    Duration problemTimeout,
    double myopicShare)
    implements Serializable {
  public SamplingPlan {
    populations = List.copyOf(populations);
    if (!(myopicShare >= 0 && myopicShare <= 1)) {
      throw new BadInputException("the share of myopic students must be from 0 to 1");
    }
  }

  /** With no myopic student. */
  public SamplingPlan(
      List<Population> populations, long count, long seed, Duration problemTimeout) {
    this(populations, count, seed, problemTimeout, 0);
  }

  /** How many of so many students are myopic: the nearest whole number, with halves rounded up. */
  public int myopicCount(int students) {
    return BigDecimal.valueOf(myopicShare)
        .multiply(BigDecimal.valueOf(students))
        .setScale(0, RoundingMode.HALF_UP)
        .intValueExact();
  }

  /**
   * The myopic students of the problem of this number. They are drawn apart from the problem, so
   * every share sees the same problems, and a larger share only adds students. Checkpoints rely on
   * how they are drawn.
   */
  List<Integer> myopic(int students, long number) {
    return Arrays.stream(RandomProblems.shuffled(0, students, RandomProblems.draw(~seed, number)))
        .limit(myopicCount(students))
        .boxed()
        .toList();
  }

  /** The time for each problem, such as "0.5 s". */
  public String timeForEach() {
    return BigDecimal.valueOf(problemTimeout.toNanos(), 9).stripTrailingZeros().toPlainString()
        + " s";
  }
}
