package farsight.sweep;

import farsight.limit.Budget;
import java.io.Serializable;

/**
 * Problems numbered from 0, and a question to put to each. A range's tally depends on nothing but
 * the range, so ranges can be cut anywhere, run anywhere, and run again.
 */
public interface Job extends Serializable {
  /** One line that differs between any two jobs whose tallies could differ. */
  String query();

  /** The number of positions. */
  long size();

  /** The number of labelled profiles that all the positions stand for. */
  long profiles();

  /** Whether the work ends just after the first failure. */
  boolean stopsAtFailure();

  /** Whether its tallies count each profile under one of their items. */
  default boolean itemizes() {
    return false;
  }

  /** Where a range from here should end, to be {@code scale} times as long as suits a thread. */
  long cut(long from, int scale);

  /** Counts a range that {@link #cut} gave. It returns early at a limit, with what it has. */
  Scan scan(long from, long to, Budget budget);

  /** Words for the part of the job at this position. */
  String where(long position);
}
