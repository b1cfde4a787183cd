package farsight.cli;

import farsight.text.Page;
import java.time.Duration;
import java.util.Optional;
import java.util.Timer;
import java.util.TimerTask;

/** One line on a terminal that shows where long work stands. Quick work shows nothing. */
final class Progress implements AutoCloseable {
  private static final int FIRST_MILLIS = 1_000;
  private static final int EVERY_MILLIS = 250;
  private static final int WIDTH = 79;

  private final Console console;
  private final long started = System.nanoTime();
  private final Optional<Timer> timer;
  private volatile String latest = "working";
  private int drawn;
  private boolean closed;

  Progress(Console console) {
    this.console = console;
    timer = console.terminal() ? Optional.of(new Timer("progress", true)) : Optional.empty();
    timer.ifPresent(
        it ->
            it.schedule(
                new TimerTask() {
                  @Override
                  public void run() {
                    draw();
                  }
                },
                FIRST_MILLIS,
                EVERY_MILLIS));
  }

  void report(String line) {
    latest = line.isEmpty() ? latest : line;
  }

  /** Prints something else, on a clean line. */
  synchronized void aside(Runnable printing) {
    if (drawn > 0) {
      show("");
      console.err().print('\r');
      console.err().flush();
    }
    printing.run();
  }

  private synchronized void draw() {
    if (!closed) {
      String line =
          Duration.ofNanos(System.nanoTime() - started).toSeconds()
              + " s: "
              + Page.printable(latest);
      show(line.substring(0, Math.min(line.length(), WIDTH)));
    }
  }

  private void show(String line) {
    console.err().print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
    console.err().flush();
    drawn = line.length();
  }

  @Override
  public void close() {
    timer.ifPresent(Timer::cancel);
    aside(() -> closed = true);
  }
}
