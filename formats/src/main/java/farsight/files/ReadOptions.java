package farsight.files;

import farsight.input.Lottery;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * How to read a problem. Immutable. By default a tie is an error, a student ranks last at a school
 * that does not list her, and warnings are dropped.
 */
public final class ReadOptions {
  private final Optional<Lottery> lottery;
  private final Optional<Unlisted> unlisted;
  private final boolean scores;
  private final OptionalInt capacity;
  private final Consumer<String> warnings;

  /** What becomes of a school that a student lists, but that does not list her. */
  public enum Unlisted {
    /** It stays on her list, and ranks her after those it lists. */
    LAST,
    /** It is struck off her list. */
    STRIKE
  }

  private ReadOptions(
      Optional<Lottery> lottery,
      Optional<Unlisted> unlisted,
      boolean scores,
      OptionalInt capacity,
      Consumer<String> warnings) {
    this.lottery = lottery;
    this.unlisted = unlisted;
    this.scores = scores;
    this.capacity = capacity;
    this.warnings = warnings;
  }

  public static ReadOptions defaults() {
    return new ReadOptions(
        Optional.empty(), Optional.empty(), false, OptionalInt.empty(), warning -> {});
  }

  /** Breaks the ties of all schools by one lottery, and each student's by her own. */
  public ReadOptions withLottery(long seed) {
    return with(new Lottery(seed, false));
  }

  /** Breaks the ties of each school and of each student by a lottery of their own. */
  public ReadOptions withLotteryPerSchool(long seed) {
    return with(new Lottery(seed, true));
  }

  private ReadOptions with(Lottery other) {
    return new ReadOptions(Optional.of(other), unlisted, scores, capacity, warnings);
  }

  /** Makes the choice, after which it is not warned of. */
  public ReadOptions withUnlisted(Unlisted choice) {
    return new ReadOptions(lottery, Optional.of(choice), scores, capacity, warnings);
  }

  /** Reads tables of preferences and priorities as score matrices. */
  public ReadOptions withScores() {
    return new ReadOptions(lottery, unlisted, true, capacity, warnings);
  }

  /** Gives every school this capacity, for input that has none. */
  public ReadOptions withCapacity(int seats) {
    return new ReadOptions(lottery, unlisted, scores, OptionalInt.of(seats), warnings);
  }

  /** Tells the listener of whatever is passed over or assumed. */
  public ReadOptions withWarnings(Consumer<String> listener) {
    return new ReadOptions(lottery, unlisted, scores, capacity, listener);
  }

  Optional<Lottery> lottery() {
    return lottery;
  }

  Optional<Unlisted> unlisted() {
    return unlisted;
  }

  boolean scores() {
    return scores;
  }

  OptionalInt capacity() {
    return capacity;
  }

  Consumer<String> warnings() {
    return warnings;
  }
}
