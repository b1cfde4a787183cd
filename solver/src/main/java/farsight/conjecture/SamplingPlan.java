package farsight.conjecture;

import farsight.problem.Internal;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;

/**
 * Which problems a sampled census draws.
 *
 * @param count how many come from each population
 * @param problemTimeout the time after which one problem is left undecided
 * @param shares of myopic students, each of which is tried on each population
 */
@Internal
public record SamplingPlan(
    List<Population> populations,
    long count,
    long seed,
    Duration problemTimeout,
    List<MyopicShare> shares)
    implements Serializable {
  public SamplingPlan {
    populations = List.copyOf(populations);
    shares = List.copyOf(shares);
  }

  /** With no myopic student. */
  public SamplingPlan(
      List<Population> populations, long count, long seed, Duration problemTimeout) {
    this(populations, count, seed, problemTimeout, List.of(MyopicShare.NONE));
  }

  /** There is a row for each population and, within that, for each share. */
  public int rows() {
    return populations.size() * shares.size();
  }

  public Population population(int row) {
    return populations.get(row / shares.size());
  }

  public MyopicShare share(int row) {
    return shares.get(row % shares.size());
  }

  public boolean hasMyopic() {
    return !shares.equals(List.of(MyopicShare.NONE));
  }

  /** The time for each problem, such as "0.5 s". */
  public String timeForEach() {
    return BigDecimal.valueOf(problemTimeout.toNanos(), 9).stripTrailingZeros().toPlainString()
        + " s";
  }
}
