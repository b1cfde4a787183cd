package farsight.sweep;

import farsight.limit.Budget;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/** Workers in this process. */
public final class Threads implements Workers {
  public static final int MOST = 4_096;

  private final int count;
  private final ExecutorService pool;

  public Threads(int count) {
    this.count = count;
    pool =
        Executors.newFixedThreadPool(
            count,
            work -> {
              // A user's own claim may never return, and must not keep the process alive.
              Thread thread = new Thread(work, "sweep");
              thread.setDaemon(true);
              return thread;
            });
  }

  @Override
  public int parallelism() {
    return count;
  }

  @Override
  public int scale() {
    return 1;
  }

  @Override
  public Pending start(Job job, long from, long to, Budget budget) {
    Future<Scan> scan = pool.submit(() -> job.scan(from, to, budget.until(pool::isShutdown)));
    return millis -> scan.get(millis, TimeUnit.MILLISECONDS);
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
