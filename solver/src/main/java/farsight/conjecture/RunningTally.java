package farsight.conjecture;

import farsight.engine.Limits;
import farsight.limit.Limit;
import farsight.sweep.Scan;
import farsight.sweep.Status;
import farsight.sweep.Tally;
import java.util.Optional;

/** The running tally of one range. */
final class RunningTally {
  private long position;
  private long profiles;
  private long problems;
  private long failures;

  RunningTally(long from) {
    position = from;
  }

  long position() {
    return position;
  }

  boolean hasFailure() {
    return failures > 0;
  }

  /** Passes positions whose problems others stand for. */
  void skip(long positions) {
    position += positions;
  }

  void count(Status verdict, long weight) {
    position++;
    profiles += weight;
    problems += verdict == Status.EXCLUDED ? 0 : weight;
    failures += verdict == Status.FAILS ? weight : 0;
  }

  /** Runs work that uses this counter, and keeps what it has counted if it meets a limit. */
  Scan during(Runnable work) {
    Optional<Limit> limit = Limits.run(work);
    return new Scan(new Tally(position, profiles, problems, failures), limit);
  }
}
