package farsight.benchmark;

import java.util.Locale;
import java.util.Optional;

/**
 * What one contender made of one query.
 *
 * @param answer such as "no", "yes" or, for a shortest path, "yes 3"; empty if it did not decide
 * @param missed whether the answer is not the one that the query expects
 */
record Timing(Optional<String> answer, boolean missed, double seconds, long megabytes) {
  @Override
  public String toString() {
    return answer.isEmpty()
        ? String.format(Locale.ROOT, "undecided, %.2f s", seconds)
        : String.format(Locale.ROOT, "%.2f s, %d MB", seconds, megabytes);
  }
}
