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
 */
@Internal
public record SamplingPlan(
    List<Population> populations, long count, long seed, Duration problemTimeout)
    implements Serializable {
  public SamplingPlan {
    populations = List.copyOf(populations);
  }

  /** The time for each problem, such as "0.5 s". */
  public String timeForEach() {
    return BigDecimal.valueOf(problemTimeout.toNanos(), 9).stripTrailingZeros().toPlainString()
        + " s";
  }
}
