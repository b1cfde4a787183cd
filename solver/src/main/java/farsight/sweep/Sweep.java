package farsight.sweep;

import farsight.engine.Limits;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/**
 * Runs a job. Ranges run side by side, but their tallies are added strictly in order. The total is
 * therefore always that of an unbroken beginning of the job: it is all that a checkpoint needs, and
 * it does not depend on the workers.
 */
public final class Sweep {
  /** Ranges differ in cost, so each worker has several waiting. */
  private static final int RANGES_PER_WORKER = 16;

  private static final long POLL_MILLIS = 250;
  private static final long SAVE_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Job job;
  private final Workers workers;
  private final Optional<Checkpoint> checkpoint;
  private final Budget budget;
  private final Deque<Workers.Pending> running = new ArrayDeque<>();
  private final TimeEstimate estimate;
  private Tally total;
  private long started;
  private long savedAt;

  private Sweep(
      Job job, Tally resumed, Workers workers, Optional<Checkpoint> checkpoint, Budget budget) {
    this.job = job;
    this.workers = workers;
    this.checkpoint = checkpoint;
    this.budget = budget;
    total = resumed;
    started = resumed.position();
    savedAt = System.nanoTime();
    estimate = new TimeEstimate(job.profiles(), resumed.profiles(), savedAt);
  }

  /**
   * Runs the job from its checkpoint, if there is one, until it is over or meets a limit.
   *
   * @param probe what the user's own code gives at a position, if the job has such code
   */
  public static Scan run(
      Job job,
      Supplier<Workers> hire,
      Optional<Path> file,
      Optional<LongFunction<String>> probe,
      Budget budget) {
    Optional<Checkpoint> checkpoint =
        file.map(it -> new Checkpoint(new CheckpointFile(it, job), probe.map(Fingerprint::new)));
    Scan start =
        Limits.get(
            () ->
                new Scan(
                    checkpoint.map(Checkpoint::resume).orElse(Tally.startingAt(0)),
                    Optional.empty()),
            limit -> new Scan(Tally.startingAt(0), Optional.of(limit)));
    if (start.stoppedBy().isPresent()) {
      return start;
    }
    try (Workers workers = hire.get()) {
      Sweep sweep = new Sweep(job, start.tally(), workers, checkpoint, budget);
      Optional<Limit> limit = Limits.run(sweep::finish);
      sweep.save();
      return new Scan(sweep.total, limit);
    }
  }

  private void finish() {
    while (total.position() < job.size() && !(job.stopsAtFailure() && total.failures() > 0)) {
      Scan scan = next();
      checkpoint.ifPresent(it -> it.prepare(scan.tally().position()));
      total = total.then(scan.tally());
      if (scan.stoppedBy().isPresent()) {
        throw new LimitReached(scan.stoppedBy().get());
      }
      if (System.nanoTime() - savedAt > SAVE_NANOS) {
        save();
      }
    }
  }

  /** The scan of the first range that is not yet in the total. */
  private Scan next() {
    budget.check();
    while (true) {
      startRanges();
      long now = System.nanoTime();
      if (estimate.isDue(now)) {
        budget.report(
            estimate.report(total.profiles(), now) + "; at " + job.where(total.position()));
      }
      // Once time is up, a last wait lets a thread hand in the part that it has done.
      Optional<Limit> limit = Limits.run(budget::check);
      try {
        Scan scan = running.element().await(POLL_MILLIS);
        running.remove();
        return scan;
      } catch (TimeoutException stillRunning) {
        if (limit.isPresent()) {
          throw new LimitReached(limit.get());
        }
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        budget.check();
      } catch (ExecutionException failed) {
        save();
        throw failed.getCause() instanceof RuntimeException cause
            ? cause
            : new IllegalStateException("a worker failed: " + failed.getCause(), failed);
      }
    }
  }

  private void startRanges() {
    while (started < job.size() && running.size() / RANGES_PER_WORKER < workers.parallelism()) {
      long to = job.cut(started, workers.scale());
      running.add(workers.start(job, started, to, budget.silent()));
      started = to;
    }
  }

  private void save() {
    checkpoint.ifPresent(it -> it.write(total));
    savedAt = System.nanoTime();
  }
}
