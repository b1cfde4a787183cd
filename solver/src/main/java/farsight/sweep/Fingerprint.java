package farsight.sweep;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.LongFunction;

/**
 * A checksum of what the user's own code gives at some of a job's positions, by which a checkpoint
 * notices that the code has changed. The positions are the first 32 and then ever further apart, a
 * few hundred in a long job. Checkpoints rely on which they are.
 */
final class Fingerprint {
  private static final int SPACING = 32;

  private final LongFunction<String> probe;

  /** For each position to probe, up to the next that is due, the checksum of those before it. */
  private final NavigableMap<Long, String> checksums = new TreeMap<>();

  Fingerprint(LongFunction<String> probe) {
    this.probe = probe;
    checksums.put(0L, CheckpointFile.checksum(""));
  }

  /** Runs the user's code only where it has not yet done so. */
  String before(long position) {
    while (checksums.lastKey() < position) {
      long due = checksums.lastKey();
      checksums.put(
          due + 1 + due / SPACING,
          CheckpointFile.checksum(checksums.lastEntry().getValue() + probe.apply(due)));
    }
    return checksums.ceilingEntry(position).getValue();
  }
}
