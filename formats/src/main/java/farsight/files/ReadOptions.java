package farsight.files;

import farsight.input.Lottery;
import farsight.table.Heading;
import farsight.table.NamedColumn;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * How to read a problem. Immutable. By default a tie is an error, a student ranks last at a school
 * that does not list her, and warnings are dropped.
 */
public final class ReadOptions {
  private final Optional<Lottery> lottery;
  private final Optional<Unlisted> unlisted;
  private final Optional<Matrix> matrix;
  private final List<NamedColumn> columns;
  private final boolean firstOfRepeats;
  private final OptionalInt capacity;
  private final Consumer<String> warnings;

  /** What becomes of a school that a student lists, but that does not list her. */
  public enum Unlisted {
    /** It stays on her list, and ranks her after those it lists. */
    LAST,
    /** It is struck off her list. */
    STRIKE,
    /** All whom the school does not list are tied last there, so the lottery orders them. */
    TIE
  }

  /** What a column of a table may hold. */
  public enum Column {
    STUDENT,
    SCHOOL,
    RANK,
    CAPACITY
  }

  private enum Matrix {
    SCORES,
    RANKS
  }

  private ReadOptions(
      Optional<Lottery> lottery,
      Optional<Unlisted> unlisted,
      Optional<Matrix> matrix,
      List<NamedColumn> columns,
      boolean firstOfRepeats,
      OptionalInt capacity,
      Consumer<String> warnings) {
    this.lottery = lottery;
    this.unlisted = unlisted;
    this.matrix = matrix;
    this.columns = columns;
    this.firstOfRepeats = firstOfRepeats;
    this.capacity = capacity;
    this.warnings = warnings;
  }

  public static ReadOptions defaults() {
    return new ReadOptions(
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        List.of(),
        false,
        OptionalInt.empty(),
        warning -> {});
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
    return new ReadOptions(
        Optional.of(other), unlisted, matrix, columns, firstOfRepeats, capacity, warnings);
  }

  /** Makes the choice, after which it is not warned of. */
  public ReadOptions withUnlisted(Unlisted choice) {
    return new ReadOptions(
        lottery, Optional.of(choice), matrix, columns, firstOfRepeats, capacity, warnings);
  }

  /** Reads tables of preferences and priorities as score matrices. */
  public ReadOptions withScores() {
    return new ReadOptions(
        lottery, unlisted, Optional.of(Matrix.SCORES), columns, firstOfRepeats, capacity, warnings);
  }

  /** Reads tables of preferences and priorities as matrices of ranks, where 1 is best. */
  public ReadOptions withRanks() {
    return new ReadOptions(
        lottery, unlisted, Optional.of(Matrix.RANKS), columns, firstOfRepeats, capacity, warnings);
  }

  /** Says what the column with this heading holds. The columns of a list are named best first. */
  public ReadOptions withColumn(Column column, String heading) {
    NamedColumn named = new NamedColumn(Heading.Kind.valueOf(column.name()), heading);
    return new ReadOptions(
        lottery,
        unlisted,
        matrix,
        Stream.concat(columns.stream(), Stream.of(named)).toList(),
        firstOfRepeats,
        capacity,
        warnings);
  }

  /** Keeps the first mention of a name that a list repeats, which is otherwise an error. */
  public ReadOptions withFirstOfRepeats() {
    return new ReadOptions(lottery, unlisted, matrix, columns, true, capacity, warnings);
  }

  /** Gives every school this capacity, for input that has none. */
  public ReadOptions withCapacity(int seats) {
    return new ReadOptions(
        lottery, unlisted, matrix, columns, firstOfRepeats, OptionalInt.of(seats), warnings);
  }

  /** Tells the listener of whatever is passed over or assumed. */
  public ReadOptions withWarnings(Consumer<String> listener) {
    return new ReadOptions(lottery, unlisted, matrix, columns, firstOfRepeats, capacity, listener);
  }

  Optional<Lottery> lottery() {
    return lottery;
  }

  Optional<Unlisted> unlisted() {
    return unlisted;
  }

  boolean scores() {
    return matrix.equals(Optional.of(Matrix.SCORES));
  }

  boolean ranks() {
    return matrix.equals(Optional.of(Matrix.RANKS));
  }

  boolean matrices() {
    return matrix.isPresent();
  }

  String matrixOption() {
    return ranks() ? "--ranks" : "--scores";
  }

  List<NamedColumn> columns() {
    return columns;
  }

  boolean firstOfRepeats() {
    return firstOfRepeats;
  }

  OptionalInt capacity() {
    return capacity;
  }

  Consumer<String> warnings() {
    return warnings;
  }
}
