package farsight.json;

import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/**
 * Work on a thread of its own, so that a budget can stop the wait for it even while it is blocked
 * on a pipe or busy in a library. Abandoned work ends at its next {@link #check}.
 */
public final class Stoppable extends Thread {
  private static final int POLL_MILLIS = 250;

  private Stoppable(Runnable work) {
    super(work, "reading");
    setDaemon(true);
  }

  /** The work's value, or whatever it or the budget throws. */
  public static <T> T get(Supplier<T> work, Budget budget) {
    FutureTask<T> task = new FutureTask<>(work::get);
    new Stoppable(task).start();
    try {
      while (true) {
        try {
          return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          budget.check();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interruption();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      task.cancel(true);
    }
  }

  /** Does nothing on any other thread. */
  public static void check() {
    if (currentThread() instanceof Stoppable thread && thread.isInterrupted()) {
      throw interruption();
    }
  }

  private static LimitReached interruption() {
    return new LimitReached(new Limit(Limit.Kind.INTERRUPTED, "the work was interrupted"));
  }
}
