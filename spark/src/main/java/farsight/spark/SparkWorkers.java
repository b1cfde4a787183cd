package farsight.spark;

import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.problem.BadInputException;
import farsight.sweep.Job;
import farsight.sweep.Scan;
import farsight.sweep.Workers;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Runs each range as a Spark job of one task, so that no range waits for another. A task only
 * returns its tally: when Spark repeats one whose executor died, the driver still gets it once.
 */
final class SparkWorkers implements Workers {
  /** Makes a range last seconds, against the milliseconds that the driver spends on it. */
  private static final int SCALE = 16;

  private final JavaSparkContext spark;

  private SparkWorkers(JavaSparkContext spark) {
    this.spark = spark;
  }

  static Workers connect() {
    SparkConf settings =
        new SparkConf()
            .setIfMissing("spark.app.name", "farsight")
            .setIfMissing("spark.log.level", "WARN")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    try {
      return new SparkWorkers(new JavaSparkContext(settings));
    } catch (Exception refused) {
      // Scala declares no exceptions, so Java cannot name the ones that it throws.
      throw new BadInputException("Spark did not start: " + firstLine(refused));
    }
  }

  @Override
  public int parallelism() {
    return spark.sc().isStopped() ? 1 : spark.defaultParallelism();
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
      throw gaveUp(stopped, budget);
    }
    return millis -> {
      try {
        return scans.get(millis, TimeUnit.MILLISECONDS).get(0);
      } catch (ExecutionException failed) {
        // A task's own exception is a fault of the program. Anything else befell the cluster.
        if (failed.getCause() instanceof SparkException cause
            && !(cause.getCause() instanceof RuntimeException)) {
          throw gaveUp(cause, budget);
        }
        throw failed;
      }
    };
  }

  /** Spark marks a task as killed, and leaves it to notice. */
  private static Scan scan(Job job, long from, long to) {
    return job.scan(from, to, Budget.unlimited().until(TaskContext.get()::isInterrupted));
  }

  /** Ctrl-C stops Spark too, and is then the better explanation. */
  private static LimitReached gaveUp(Exception cause, Budget budget) {
    budget.check();
    return new LimitReached(
        new Limit(Limit.Kind.INTERRUPTED, "Spark gave up: " + firstLine(cause)));
  }

  private static String firstLine(Exception failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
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
