package farsight.files;

import farsight.input.Lottery;
import farsight.json.Placed;
import farsight.table.ColumnName;
import farsight.table.NamedColumn;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * How to read a problem. Immutable. By default text is UTF-8, a tie is an error, and warnings go to
 * the {@link System.Logger} "farsight".
 */
public final class ReadOptions {
  /** What becomes of a school that a student lists, but that does not list her. */
  public enum Unlisted {
    /** It ranks her after those it lists, in declared order. The default without a lottery. */
    LAST,
    /** It is struck off her list. */
    STRIKE,
    /** All whom the school does not list are tied last there. The default with a lottery. */
    TIE
  }

  /** What a column of a table may hold. */
  public enum Column {
    STUDENT,
    SCHOOL,
    RANK,
    CAPACITY
  }

  /** Set only before the options that hold them are made. */
  private static final class Choices {
    Optional<Lottery> lottery = Optional.empty();
    Optional<Unlisted> unlisted = Optional.empty();
    String matrixOption = "";
    List<NamedColumn> columns = List.of();
    boolean firstOfRepeats;
    OptionalInt capacity = OptionalInt.empty();
    Charset encoding = StandardCharsets.UTF_8;
    Consumer<String> warnings =
        it -> System.getLogger("farsight").log(System.Logger.Level.WARNING, it);
  }

  private final Consumer<Choices> changes;
  private final Choices chosen = new Choices();

  private ReadOptions(Consumer<Choices> changes) {
    this.changes = changes;
    changes.accept(chosen);
  }

  private ReadOptions with(Consumer<Choices> change) {
    return new ReadOptions(changes.andThen(change));
  }

  public static ReadOptions defaults() {
    return new ReadOptions(it -> {});
  }

  /** Breaks the ties of all schools by one lottery, and each student's by her own. */
  public ReadOptions withLottery(long seed) {
    return with(it -> it.lottery = Optional.of(new Lottery(seed, false)));
  }

  /** Breaks the ties of each school and of each student by a lottery of their own. */
  public ReadOptions withLotteryPerSchool(long seed) {
    return with(it -> it.lottery = Optional.of(new Lottery(seed, true)));
  }

  /** Makes the choice, after which it is not warned of. */
  public ReadOptions withUnlisted(Unlisted choice) {
    return with(it -> it.unlisted = Optional.of(choice));
  }

  /** Reads tables of preferences and priorities as score matrices. */
  public ReadOptions withScores() {
    return with(it -> it.matrixOption = "--scores");
  }

  /** Reads tables of preferences and priorities as matrices of ranks, where 1 is best. */
  public ReadOptions withRanks() {
    return with(it -> it.matrixOption = "--ranks");
  }

  /** Says what the column with this heading holds. The columns of a list are named best first. */
  public ReadOptions withColumn(Column column, String heading) {
    NamedColumn named = new NamedColumn(ColumnName.Kind.valueOf(column.name()), heading);
    List<NamedColumn> all = Stream.concat(columns().stream(), Stream.of(named)).toList();
    return with(it -> it.columns = all);
  }

  /** Keeps the first mention of a name that a list repeats, which is otherwise an error. */
  public ReadOptions withFirstOfRepeats() {
    return with(it -> it.firstOfRepeats = true);
  }

  /** Gives every school this capacity, for input that has none. */
  public ReadOptions withCapacity(int seats) {
    return with(it -> it.capacity = OptionalInt.of(seats));
  }

  /** The encoding of text files that have no byte-order mark. */
  public ReadOptions withEncoding(Charset charset) {
    return with(it -> it.encoding = charset);
  }

  /** Tells the listener, and not the log, of whatever is passed over. */
  public ReadOptions withWarnings(Consumer<String> listener) {
    return with(it -> it.warnings = listener);
  }

  Optional<Lottery> lottery() {
    return chosen.lottery;
  }

  Optional<Unlisted> unlisted() {
    return chosen.unlisted;
  }

  boolean scores() {
    return matrixOption().equals("--scores");
  }

  boolean ranks() {
    return matrixOption().equals("--ranks");
  }

  boolean matrices() {
    return scores() || ranks();
  }

  String matrixOption() {
    return chosen.matrixOption;
  }

  List<NamedColumn> columns() {
    return chosen.columns;
  }

  boolean firstOfRepeats() {
    return chosen.firstOfRepeats;
  }

  OptionalInt capacity() {
    return chosen.capacity;
  }

  Charset encoding() {
    return chosen.encoding;
  }

  void warn(Placed where, String text) {
    warnings().accept(where.place().remark(text));
  }

  Consumer<String> warnings() {
    return chosen.warnings;
  }
}
