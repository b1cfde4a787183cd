package farsight.command.query;

import farsight.files.ProblemFiles;
import farsight.files.ReadOptions;
import farsight.files.Source;
import farsight.input.ProblemJson;
import farsight.json.Node;
import farsight.json.Stoppable;
import farsight.limit.Budget;
import farsight.problem.Ids;
import farsight.problem.Problem;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.IllegalCharsetNameException;
import java.nio.charset.UnsupportedCharsetException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The problem of a query: an object, the name of a file, or "-" for standard input. The answer's
 * query holds it as it was understood, and so needs none of the options that it was read with.
 */
public final class ProblemField {
  /** Reading gets at least so long, since without the problem nothing at all can be said. */
  private static final int LEAST_SECONDS = 2;

  private static final String PER_SCHOOL = "lottery-per-school";

  public static final Option PROBLEM =
      Option.operand(
          "PROBLEM",
          "The problem's file, or - for standard input: JSON, YAML, xlsx, xls, typed lists, LaTeX, Glasgow text, PrefLib or a saved answer.");
  private static final Option TIE_BREAK =
      Option.text(
              "--tie-break",
              "HOW",
              "Break ties by a lottery (one for all schools) or a lottery-per-school.")
          .offering(List.of("lottery", PER_SCHOOL));
  private static final Option UNLISTED =
      Option.text(
              "--unlisted",
              "HOW",
              "If a school does not list a student who lists it: rank her last, strike it off her list, or tie all such students, as a lottery does by default.")
          .offering(ReadOptions.Unlisted.values());
  private static final Option SCORES =
      Option.flag("--scores", "The tables are matrices of scores.");
  private static final Option RANKS =
      Option.flag("--ranks", "The tables are matrices of ranks: 1 is best.");
  private static final Option COLUMN =
      Option.text(
              "--column",
              "ROLE=HEADING",
              "Which column is the student, school, rank or capacity. It may be repeated.")
          .repeated();
  private static final Option REPEATS =
      Option.text("--repeats", "HOW", "With first, keep the first mention of a repeated choice.")
          .offering(List.of("first"));
  private static final Option CAPACITY =
      Option.whole("--capacity", "Q", "The capacity of every school, for input that has none.");

  public static final Option ENCODING =
      Option.text(
          "--encoding",
          "NAME",
          "The encoding of text files, such as windows-1252. The default is UTF-8.");

  /** How a problem is read. */
  public static final List<Option> READING =
      List.of(
          TIE_BREAK, Settings.SEED, UNLISTED, SCORES, RANKS, COLUMN, REPEATS, CAPACITY, ENCODING);

  private ProblemField() {}

  /** A command that has a use of its own for "seed" must read that first. */
  public static Problem read(Fields fields) {
    Node node = fields.required(PROBLEM);
    ReadOptions options = options(fields);
    Budget budget = budget(fields);
    Problem problem =
        node.isObject()
            ? ProblemFiles.read(node, options)
            : Stoppable.get(
                () -> ProblemFiles.read(source(fields, node, options), options), budget);
    fields.note(PROBLEM, () -> ProblemJson.write(problem));
    return problem;
  }

  /** The time for reading, from now. A bad timeout is left for the command to refuse. */
  private static Budget budget(Fields fields) {
    Optional<Duration> timeout =
        fields
            .optional(Settings.TIMEOUT)
            .map(it -> it.number("the timeout").doubleValue())
            .filter(seconds -> seconds > 0)
            .map(seconds -> Duration.ofNanos(Math.round(Math.max(seconds, LEAST_SECONDS) * 1e9)));
    return Budget.start(timeout, fields.environment().progress());
  }

  public static Source source(Fields fields, Node name, ReadOptions options) {
    if (!name.text("a file name").equals("-")) {
      return Source.read(fields.file(name), options);
    }
    InputStream in =
        fields
            .environment()
            .input()
            .orElseThrow(
                () -> name.error("only a command line can read a problem from standard input"));
    fields.environment().uses().accept(Environment.STANDARD_INPUT);
    return Source.read(in, "standard input", options);
  }

  public static ReadOptions options(Fields fields) {
    ReadOptions options =
        withLottery(fields)
            .withEncoding(encoding(fields))
            .withWarnings(fields.environment().warnings());
    Optional<Node> unlisted = fields.optional(UNLISTED);
    if (unlisted.isPresent()) {
      options =
          options.withUnlisted(
              Fields.choose(
                  unlisted.get(), "unlisted", List.of(ReadOptions.Unlisted.values()), Ids::of));
    }
    Optional<Node> capacity = fields.optional(CAPACITY);
    if (capacity.isPresent()) {
      options = options.withCapacity(capacity.get().whole("the capacity", 1));
    }
    Optional<Node> repeats = fields.optional(REPEATS);
    if (repeats.isPresent()) {
      Fields.choose(repeats.get(), "repeats", REPEATS.values(), it -> it);
      options = options.withFirstOfRepeats();
    }
    for (Node column : fields.list(COLUMN)) {
      options = withColumn(options, column);
    }
    return withMatrices(options, fields);
  }

  /** For every text file that the query reads. */
  public static Charset encoding(Fields fields) {
    Node name = fields.optional(ENCODING).orElse(Node.of("UTF-8", ENCODING.name()));
    try {
      return Charset.forName(name.text("the encoding"));
    } catch (IllegalCharsetNameException | UnsupportedCharsetException e) {
      throw name.error(
          "unknown encoding \"%s\"; give one such as windows-1252, Shift_JIS or UTF-16LE"
              .formatted(name.value()));
    }
  }

  private static ReadOptions withColumn(ReadOptions options, Node node) {
    String[] parts = node.text("a column").split("=", 2);
    if (parts.length < 2 || parts[1].isBlank()) {
      throw node.error("a column is given as ROLE=HEADING, such as student=Name");
    }
    Node role = node.holding(parts[0].strip().toLowerCase(Locale.ROOT));
    return options.withColumn(
        Fields.choose(role, "role", List.of(ReadOptions.Column.values()), Ids::of),
        parts[1].strip());
  }

  private static ReadOptions withMatrices(ReadOptions options, Fields fields) {
    Optional<Node> scores = fields.optional(SCORES).filter(it -> it.flag("\"scores\""));
    Optional<Node> ranks = fields.optional(RANKS).filter(it -> it.flag("\"ranks\""));
    if (scores.isPresent() && ranks.isPresent()) {
      throw ranks.get().error("give --ranks or --scores, but not both");
    }
    return scores.isPresent()
        ? options.withScores()
        : ranks.isPresent() ? options.withRanks() : options;
  }

  private static ReadOptions withLottery(Fields fields) {
    ReadOptions options = ReadOptions.defaults();
    Optional<Node> tieBreak = fields.optional(TIE_BREAK);
    if (tieBreak.isEmpty()) {
      fields.ignore(Settings.SEED);
      return options;
    }
    String kind = Fields.choose(tieBreak.get(), "tie-break", TIE_BREAK.values(), it -> it);
    if (fields.optional(Settings.SEED).isEmpty()) {
      throw tieBreak.get().error("a lottery needs --seed S, so that it can be drawn again");
    }
    long seed = Settings.seed(fields);
    return kind.equals(PER_SCHOOL) ? options.withLotteryPerSchool(seed) : options.withLottery(seed);
  }
}
