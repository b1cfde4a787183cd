package farsight.spark;

import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.sweep.Job;
import farsight.sweep.Scan;
import farsight.sweep.Workers;
import java.io.InvalidClassException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Runs each range as a Spark job of one task, so that no range waits for another. A task only
 * returns its tally: when Spark repeats one whose executor died, the driver still gets it once.
 */
final class SparkWorkers implements Workers {
  /** Makes a range last seconds, against the milliseconds that the driver spends on it. */
  private static final int SCALE = 16;

  private static final String WAIT = "spark.farsight.executorWait";

  private final JavaSparkContext spark;
  private final long waitSeconds;
  private long executorSeenAt = System.nanoTime();

  private SparkWorkers(JavaSparkContext spark, long waitSeconds) {
    this.spark = spark;
    this.waitSeconds = waitSeconds;
  }

  static Workers connect() {
    long waitSeconds = SparkStart.seconds(new SparkConf(), WAIT, 120);
    return new SparkWorkers(SparkStart.context(), waitSeconds);
  }

  @Override
  public int parallelism() {
    try {
      return spark.defaultParallelism();
    } catch (IllegalStateException stopped) {
      // The next start or wait reports it.
      return 1;
    }
  }

  @Override
  public int scale() {
    return SCALE;
  }

  @Override
  public Pending start(Job job, long from, long to, Budget budget) {
    Future<List<Scan>> scans;
    try {
      scans = spark.parallelize(List.of(job), 1).map(it -> scan(it, from, to)).collectAsync();
    } catch (IllegalStateException stopped) {
      throw gaveUp(SparkStart.firstLine(stopped), budget);
    }
    return millis -> await(scans, millis, budget);
  }

  /** Spark marks a task as killed, and leaves it to notice. */
  private static Scan scan(Job job, long from, long to) {
    return job.scan(from, to, Budget.unlimited().until(TaskContext.get()::isInterrupted));
  }

  private Scan await(Future<List<Scan>> scans, long millis, Budget budget)
      throws InterruptedException, ExecutionException, TimeoutException {
    try {
      Scan scan = scans.get(millis, TimeUnit.MILLISECONDS).get(0);
      executorSeenAt = System.nanoTime();
      return scan;
    } catch (TimeoutException stillRunning) {
      requireAlive(budget);
      throw stillRunning;
    } catch (ExecutionException failed) {
      if (causes(failed)
          .anyMatch(it -> it instanceof InvalidClassException || it instanceof LinkageError)) {
        throw gaveUp(
            "the executors most likely have another version of Spark or Java than the driver's %s and %s"
                .formatted(SparkStart.version(), Runtime.version().feature()),
            budget);
      } else if (causes(failed).anyMatch(SparkWorkers::arisesInAScan)) {
        throw failed;
      }
      throw gaveUp(SparkStart.firstLine(failed.getCause()), budget);
    }
  }

  /** A job that was sent as Spark stopped, or that no executor can take, never ends by itself. */
  private void requireAlive(Budget budget) {
    if (spark.sc().isStopped()) {
      throw gaveUp("it has stopped, and its log says why", budget);
    }
    // The driver is listed among the executors.
    if (spark.isLocal() || spark.statusTracker().getExecutorInfos().length > 1) {
      executorSeenAt = System.nanoTime();
    } else if (TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - executorSeenAt) >= waitSeconds) {
      throw gaveUp(
          ("it had no executor for %s s; see that a worker of Spark %s has cores and memory free, or"
                  + " raise --conf %s")
              .formatted(waitSeconds, SparkStart.version(), WAIT),
          budget);
    }
  }

  private static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause);
  }

  /** A scan's own exception is a fault of the program. Anything else befell the cluster. */
  private static boolean arisesInAScan(Throwable failure) {
    return Stream.of(failure.getStackTrace())
        .anyMatch(
            it ->
                it.getClassName().equals(SparkWorkers.class.getName())
                    && it.getMethodName().equals("scan"));
  }

  /** Ctrl-C stops Spark too, and is then the better explanation. */
  private static LimitReached gaveUp(String cause, Budget budget) {
    budget.check();
    return new LimitReached(new Limit(Limit.Kind.INTERRUPTED, "Spark gave up: " + cause));
  }

  @Override
  public void close() {
    // Stopping waits for Spark's threads, which an interrupted thread cannot do.
    boolean interrupted = Thread.interrupted();
    spark.close();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
