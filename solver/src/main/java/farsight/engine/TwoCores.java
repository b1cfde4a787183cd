package farsight.engine;

import farsight.limit.Limit;
import farsight.limit.LimitReached;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/**
 * Runs the narrow search beside the complete one. The narrow one always runs to its end and has the
 * first word, so the answer is the same whichever is quicker.
 */
final class TwoCores {
  private final Inquiry inquiry;
  private final Inquiry complete;

  /** Once this length is ruled out, the complete search has nothing to add. */
  private volatile int lastOpen = Inquiry.ANY_LENGTH;

  private TwoCores(Inquiry inquiry) {
    this.inquiry = inquiry;
    complete = inquiry.fork(inquiry.context().budget().until(this::needless));
  }

  static void settle(Inquiry inquiry) {
    new TwoCores(inquiry).run();
  }

  private boolean needless() {
    return complete.lowerBound() > lastOpen;
  }

  private void run() {
    CompletableFuture<Optional<Limit>> stopped =
        CompletableFuture.supplyAsync(
            () -> Limits.run(() -> new SatPaths().settle(complete)),
            work -> new Thread(work, "complete search").start());
    try {
      Limits.run(() -> new NarrowSearch(inquiry, complete::rulesOut).run());
      lastOpen = inquiry.settled() ? 0 : inquiry.longestWanted();
      Optional<Limit> limit = await(stopped);
      if (!inquiry.settled()) {
        inquiry.join(complete);
      }
      if (!inquiry.settled()) {
        throw new LimitReached(limit.orElseThrow());
      }
    } finally {
      lastOpen = 0;
    }
  }

  /** A waiting thread's interrupt is hidden from the budget, so it is passed on by hand. */
  private Optional<Limit> await(CompletableFuture<Optional<Limit>> stopped) {
    try {
      return stopped.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      lastOpen = 0;
      return stopped.join();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
