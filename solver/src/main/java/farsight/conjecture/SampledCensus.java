package farsight.conjecture;

import farsight.limit.Limit;
import farsight.problem.Internal;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/**
 * Counts of random problems, with a row for each population.
 *
 * @param stoppedBy present if the sample was cut short, or any problem is undecided
 */
@Internal
public record SampledCensus(List<Row> rows, Optional<Limit> stoppedBy) {
  /**
   * The counts for one population.
   *
   * @param drawn the problems that were looked at, with those that miss the conditions
   * @param undecided those on which a limit left the claim, or a condition, open
   * @param methods how many of those that hold or fail were settled by each method
   */
  public record Row(
      Population population,
      long drawn,
      long holds,
      long failures,
      long undecided,
      SortedMap<String, Long> methods) {
    /** Those drawn that are not known to miss the conditions. */
    public long problems() {
      return holds + failures + undecided;
    }

    /** For the share that fails. It covers whatever the undecided problems may turn out to be. */
    public WilsonInterval interval() {
      return new WilsonInterval(
          WilsonInterval.of(failures, problems()).low(),
          WilsonInterval.of(failures + undecided, problems()).high());
    }
  }
}
