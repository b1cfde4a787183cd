package farsight.sweep;

import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Words for how far a run has come, and how long the rest will take at its rate so far. */
final class TimeEstimate {
  private static final long REPORT_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private final long all;
  private final long resumed;
  private final long startedAt;
  private long dueAt;

  /** Of {@code all} the profiles, {@code resumed} were done by earlier runs. */
  TimeEstimate(long all, long resumed, long now) {
    this.all = all;
    this.resumed = resumed;
    startedAt = now;
    dueAt = now;
  }

  boolean isDue(long now) {
    return now - dueAt >= 0;
  }

  String report(long done, long now) {
    dueAt = now + REPORT_NANOS;
    double percent = Math.floor(1000.0 * done / all) / 10;
    String share = String.format(Locale.ROOT, "%.1f%% done", percent);
    if (done == resumed) {
      return share;
    }
    double seconds = (now - startedAt) / 1e9 * (all - done) / (done - resumed);
    return share + ", about " + span(seconds) + " left";
  }

  private static String span(double seconds) {
    double days = seconds / 86_400;
    if (days > 730) {
      return Math.round(days / 365) + " years";
    } else if (days > 2) {
      return Math.round(days) + " days";
    } else if (seconds > 7_200) {
      return Math.round(seconds / 3_600) + " h";
    }
    return seconds > 120 ? Math.round(seconds / 60) + " min" : (long) Math.ceil(seconds) + " s";
  }
}
