package farsight.sweep;

import farsight.limit.Budget;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;

/** Where ranges are scanned: on threads, or on a cluster. */
public interface Workers extends AutoCloseable {
  /** A scan that has been started. */
  @FunctionalInterface
  interface Pending {
    Scan await(long millis) throws InterruptedException, ExecutionException, TimeoutException;
  }

  /** How many ranges can run at once just now. */
  int parallelism();

  /** How many times longer than a thread's a range must be to repay the cost of sending it. */
  int scale();

  /** Starts a scan. Workers that cannot see the budget may ignore it. */
  Pending start(Job job, long from, long to, Budget budget);

  /** Abandons the scans that are still running. */
  @Override
  void close();
}
