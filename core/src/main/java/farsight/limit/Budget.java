package farsight.limit;

import farsight.problem.Internal;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The time and effort allowed for one query, and where to report its progress and its work.
 * Interrupting the thread that made the budget stops every thread that checks it.
 */
@Internal
public final class Budget {

  private final long started;
  private final long allowed;
  private final BooleanSupplier cancelled;
  private final Consumer<String> progress;
  private final Setup setup;

  /** Counts one step against every limit on steps that is in force, if there is any. */
  private final @Nullable Runnable step;

  private Budget(
      long started,
      long allowed,
      BooleanSupplier cancelled,
      Consumer<String> progress,
      Setup setup,
      @Nullable Runnable step) {
    this.step = step;
    this.setup = setup;
    this.started = started;
    this.allowed = allowed;
    this.cancelled = cancelled;
    this.progress = progress;
  }

  /** Never stops, for work that is sure to be quick and has no way to say that it was cut short. */
  public static Budget unlimited() {
    return new Budget(
        System.nanoTime(), Long.MAX_VALUE, () -> false, line -> {}, Setup.usual(), null);
  }

  /** A budget whose time starts now. */
  public static Budget start(Optional<Duration> timeout, Consumer<String> progress) {
    long allowed = timeout.map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
    return new Budget(
        System.nanoTime(),
        allowed,
        Thread.currentThread()::isInterrupted,
        progress,
        Setup.usual(),
        null);
  }

  /** The same time, for a part of the work whose progress is not worth showing. */
  public Budget silent() {
    return new Budget(started, allowed, cancelled, line -> {}, setup, step);
  }

  /**
   * As {@link #until}, for a race with another thread. Work whose steps are counted is not stopped,
   * so that their number stays the same.
   */
  public Budget racing(BooleanSupplier lost) {
    return step == null ? until(lost) : this;
  }

  /** The same time, for work on another thread. It counts no steps, and reports nothing. */
  public Budget aside() {
    return new Budget(started, allowed, cancelled, line -> {}, setup.unrecorded(), null);
  }

  /** The same time, for a part of the work that may turn out not to be needed. */
  public Budget until(BooleanSupplier needless) {
    return new Budget(
        started,
        allowed,
        () -> needless.getAsBoolean() || cancelled.getAsBoolean(),
        progress,
        setup,
        step);
  }

  /**
   * The same time, for work that must give up after so many steps. A step is one {@link #check}, so
   * the work stops at the same point on every machine.
   */
  public Budget steps(long most) {
    AtomicLong left = new AtomicLong(most);
    return new Budget(
        started,
        allowed,
        cancelled,
        progress,
        setup,
        () -> {
          countStep();
          if (left.decrementAndGet() < 0) {
            throw new LimitReached(
                new Limit(Limit.Kind.STEPS, "a method has used up its share of the work"));
          }
        });
  }

  /** At most this much of the time that is left. */
  public Budget slice(Duration most) {
    long now = System.nanoTime();
    return most.toNanos() < allowed - (now - started)
        ? new Budget(now, most.toNanos(), cancelled, progress, setup, step)
        : this;
  }

  public Budget with(Setup other) {
    return new Budget(started, allowed, cancelled, progress, other, step);
  }

  public int tuned(Tuning name) {
    setup.statistics().ifPresent(it -> it.consult(name));
    return setup.tuning().getOrDefault(name, name.usual());
  }

  /** The value itself, unless a test has planted a fault at this seam. */
  public Object through(Seam seam, Object value) {
    return setup.faults().getOrDefault(seam, it -> it).apply(value);
  }

  /** Runs the work under the method's name, unless the setup leaves that method out. */
  public void run(String method, Runnable work) {
    if (!setup.skipped().contains(method)) {
      setup.statistics().ifPresentOrElse(it -> it.during(method, work), work);
    }
  }

  /** Notes what a solver has been given, and has spent, since it last said so. */
  public void solved(long variables, long clauses, long conflicts) {
    setup.statistics().ifPresent(it -> it.solved(variables, clauses, conflicts));
  }

  public Duration left() {
    return Duration.ofNanos(Math.max(1, allowed - (System.nanoTime() - started)));
  }

  /** Counts a step, and throws {@link LimitReached} if the work must stop. */
  public void check() {
    checkTime();
    countStep();
  }

  private void countStep() {
    if (step != null) {
      step.run();
    }
  }

  /** As {@link #check}, for a loop that only waits, and so must count no step. */
  public void checkTime() {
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
