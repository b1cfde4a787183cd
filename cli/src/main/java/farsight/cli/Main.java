package farsight.cli;

import farsight.exhibit.Outcome;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The program. Ctrl-C interrupts the work, which then prints what it has established. */
public final class Main {
  /** How long interrupted work may take to print its findings. */
  private static final int GRACE_SECONDS = 10;

  private Main() {}

  public static void main(String[] arguments) {
    Thread worker = Thread.currentThread();
    CompletableFuture<Integer> exit = new CompletableFuture<>();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(worker, exit)));
    int code = Outcome.FAULT.exitCode();
    try {
      code = Farsight.run(Console.standard(), arguments);
    } finally {
      exit.complete(code);
    }
    System.exit(code);
  }

  private static void stop(Thread worker, CompletableFuture<Integer> exit) {
    if (!exit.isDone()) {
      worker.interrupt();
      Runtime.getRuntime()
          .halt(
              exit.completeOnTimeout(Outcome.STOPPED.exitCode(), GRACE_SECONDS, TimeUnit.SECONDS)
                  .join());
    }
  }
}
