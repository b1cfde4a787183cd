package farsight.sweep;

import farsight.sweep.CheckpointFile.Stored;
import java.util.Optional;

/** Saves a job's progress, and neither sets it back nor mixes it with that of other code. */
record Checkpoint(CheckpointFile file, Optional<Fingerprint> fingerprint) {
  /** The saved tally, or the start. This shows an unwritable place before any work is done. */
  Tally resume() {
    Tally tally = file.read().map(Stored::tally).orElse(Tally.startingAt(0));
    write(tally);
    return tally;
  }

  /** Runs the user's code for a later {@link #write}, which may come when the user has left. */
  void prepare(long position) {
    fingerprint.ifPresent(it -> it.before(position));
  }

  /**
   * The file stays as it is if another run has got further. Should two runs write in the same
   * instant, both are past the last save, so no more is lost than by a kill.
   */
  void write(Tally tally) {
    file.writeIf(
        new Stored(tally, fingerprint.map(it -> it.before(tally.position()))),
        () -> file.read().map(it -> isOvertaken(it, tally.position())).orElse(true));
  }

  /** Throws if the stored part was counted with other code. */
  private boolean isOvertaken(Stored stored, long position) {
    long reached = stored.tally().position();
    if (reached <= position
        && stored.fingerprint().isPresent()
        && !stored.fingerprint().equals(fingerprint.map(it -> it.before(reached)))) {
      throw file.changedCode(stored);
    }
    return reached < position;
  }
}
