package farsight.limit;

import farsight.problem.Internal;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The time allowed for one query, and where to report its progress. Interrupting the thread that
 * made the budget stops every thread that checks it.
 */
@Internal
public final class Budget {
  private final long started;
  private final long allowed;
  private final BooleanSupplier cancelled;
  private final Consumer<String> progress;

  private Budget(long started, long allowed, BooleanSupplier cancelled, Consumer<String> progress) {
    this.started = started;
    this.allowed = allowed;
    this.cancelled = cancelled;
    this.progress = progress;
  }

  /** Never stops, for work that is sure to be quick and has no way to say that it was cut short. */
  public static Budget unlimited() {
    return new Budget(System.nanoTime(), Long.MAX_VALUE, () -> false, line -> {});
  }

  /** A budget whose time starts now. */
  public static Budget start(Optional<Duration> timeout, Consumer<String> progress) {
    long allowed = timeout.map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
    return new Budget(System.nanoTime(), allowed, Thread.currentThread()::isInterrupted, progress);
  }

  /** The same time, for a part of the work whose progress is not worth showing. */
  public Budget silent() {
    return new Budget(started, allowed, cancelled, line -> {});
  }

  /** The same time, for a part of the work that may turn out not to be needed. */
  public Budget until(BooleanSupplier needless) {
    return new Budget(
        started, allowed, () -> needless.getAsBoolean() || cancelled.getAsBoolean(), progress);
  }

  /** At most this much of the time that is left. */
  public Budget slice(Duration most) {
    long now = System.nanoTime();
    return most.toNanos() < allowed - (now - started)
        ? new Budget(now, most.toNanos(), cancelled, progress)
        : this;
  }

  public Duration left() {
    return Duration.ofNanos(Math.max(1, allowed - (System.nanoTime() - started)));
  }

  /** Throws {@link LimitReached} if the work must stop. */
  public void check() {
    if (cancelled.getAsBoolean()) {
      throw new LimitReached(new Limit(Limit.Kind.INTERRUPTED, "the work was interrupted"));
    }
    if (System.nanoTime() - started > allowed) {
      String seconds = BigDecimal.valueOf(allowed, 9).stripTrailingZeros().toPlainString();
      throw new LimitReached(
          new Limit(
              Limit.Kind.TIME,
              "the time limit of " + seconds + " s ran out; try a longer --timeout"));
    }
  }

  /** Shows where the work stands. */
  public void report(String line) {
    progress.accept(line);
  }
}
