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
final class Portfolio {
  private final PathBounds bounds;
  private final PathBounds complete;

  /** Once this length is ruled out, the complete search has nothing to add. */
  private volatile int lastOpen = PathBounds.ANY_LENGTH;

  private Portfolio(PathBounds bounds) {
    this.bounds = bounds;
    complete = bounds.fork(bounds.context().budget().until(this::needless));
  }

  static void settle(PathBounds bounds) {
    new Portfolio(bounds).run();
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
      Limits.run(() -> new RestrictedBmc(bounds, complete::rulesOut).run());
      lastOpen = bounds.settled() ? 0 : bounds.longestWanted();
      Optional<Limit> limit = await(stopped);
      if (!bounds.settled()) {
        bounds.join(complete);
      }
      if (!bounds.settled()) {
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
