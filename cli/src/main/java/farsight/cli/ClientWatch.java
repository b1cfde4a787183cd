package farsight.cli;

import farsight.exhibit.Outcome;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;
import java.util.stream.Stream;

/**
 * Stops the program, as Ctrl-C would, once the process that started it is gone. A batch that is
 * busy does not see its input close, and a client that was killed cannot stop it.
 */
final class ClientWatch extends TimerTask {
  private static final int EVERY_MILLIS = 500;

  private final long client;

  private ClientWatch(long client) {
    this.client = client;
  }

  static void start(long client) {
    new Timer("client", true).schedule(new ClientWatch(client), EVERY_MILLIS, EVERY_MILLIS);
  }

  /** Ancestry ends at once, where a dead process that nobody has waited for still seems alive. */
  @Override
  public void run() {
    if (Stream.iterate(
            ProcessHandle.current().parent(),
            Optional::isPresent,
            it -> it.flatMap(ProcessHandle::parent))
        .flatMap(Optional::stream)
        .noneMatch(it -> it.pid() == client)) {
      System.exit(Outcome.STOPPED.exitCode());
    }
  }
}
