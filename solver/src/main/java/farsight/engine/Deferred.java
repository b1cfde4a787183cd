package farsight.engine;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Work whose value, or whatever it throws, is taken later. */
final class Deferred<T> {
  private final CompletableFuture<T> future;

  private Deferred(CompletableFuture<T> future) {
    this.future = future;
  }

  static <T> Deferred<T> onNewThread(Supplier<T> work) {
    return new Deferred<>(
        CompletableFuture.supplyAsync(work, it -> new Thread(it, "helper").start()));
  }

  static <T> Deferred<T> onThisThread(Supplier<T> work) {
    return new Deferred<>(CompletableFuture.supplyAsync(work, Runnable::run));
  }

  /** Waits for the work to end. */
  T get() {
    try {
      return future.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
