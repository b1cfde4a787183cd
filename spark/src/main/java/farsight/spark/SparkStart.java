package farsight.spark;

import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.problem.BadInputException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Starts Spark, or says soon why it cannot. Left alone, Spark tries a standalone master in silence
 * for a minute, and then hands over a context that is already stopping.
 */
final class SparkStart {
  private static final String STANDALONE = "spark://";
  private static final String WAIT = "spark.farsight.masterWait";
  private static final int CONNECT_MILLIS = 3_000;

  private SparkStart() {}

  static JavaSparkContext context() {
    SparkConf settings =
        new SparkConf()
            .setIfMissing("spark.app.name", "farsight")
            .setIfMissing("spark.log.level", "WARN")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    String master = settings.get("spark.master", "");
    boolean standalone = master.startsWith(STANDALONE);
    if (standalone
        && Stream.of(master.substring(STANDALONE.length()).split(",", -1))
            .noneMatch(SparkStart::listens)) {
      throw refusal("nothing listens at " + master + "; start the master, or correct --master");
    }
    // Other managers queue an application, for as long as they see fit.
    long seconds = seconds(settings, WAIT, standalone ? 15 : Long.MAX_VALUE);
    FutureTask<JavaSparkContext> start = new FutureTask<>(() -> new JavaSparkContext(settings));
    Thread thread = new Thread(start, "spark-start");
    thread.setDaemon(true);
    thread.start();
    try {
      return start.get(seconds, TimeUnit.SECONDS);
    } catch (TimeoutException silent) {
      throw refusal(
          ("%s did not accept the application in %s s; most likely it is no master of Spark %s, as"
                  + " this spark-submit needs; if it is only slow, raise --conf %s")
              .formatted(master, seconds, version(), WAIT));
    } catch (ExecutionException failed) {
      throw refusal(firstLine(failed.getCause()));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new LimitReached(new Limit(Limit.Kind.INTERRUPTED, "the work was interrupted"));
    } finally {
      start.cancel(true);
    }
  }

  private static boolean listens(String hostAndPort) {
    try (Socket socket = new Socket()) {
      URI address = new URI(STANDALONE + hostAndPort);
      socket.connect(new InetSocketAddress(address.getHost(), address.getPort()), CONNECT_MILLIS);
      return true;
    } catch (URISyntaxException | IllegalArgumentException malformed) {
      throw refusal("a master is spark://HOST:PORT, not " + STANDALONE + hostAndPort);
    } catch (IOException unreachable) {
      return false;
    }
  }

  /** A setting in Spark's notation for times, such as 90s or 5min. */
  static long seconds(SparkConf settings, String key, long usual) {
    try {
      return settings.contains(key) ? settings.getTimeAsSeconds(key) : usual;
    } catch (NumberFormatException malformed) {
      throw new BadInputException(key + " must be a time such as 90s or 5min");
    }
  }

  static String version() {
    return org.apache.spark.package$.MODULE$.SPARK_VERSION();
  }

  static String firstLine(@Nullable Throwable failure) {
    return failure == null
        ? ""
        : Objects.requireNonNullElse(failure.getMessage(), failure.toString())
            .lines()
            .findFirst()
            .orElse("");
  }

  private static BadInputException refusal(String cause) {
    return new BadInputException("Spark did not start, and any checkpoint is kept: " + cause);
  }
}
