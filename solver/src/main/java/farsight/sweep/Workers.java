package farsight.sweep;

import farsight.limit.Budget;
import java.util.concurrent.Future;

/** Where ranges are scanned: on threads, or on a cluster. */
public interface Workers extends AutoCloseable {
  /** How many ranges can run at once just now. */
  int parallelism();

  /** How many times longer than a thread's a range must be to repay the cost of sending it. */
  int scale();

  /** Starts a scan. Workers that cannot see the budget may ignore it. */
  Future<Scan> start(Job job, long from, long to, Budget budget);

  /** Abandons the scans that are still running. */
  @Override
  void close();
}
