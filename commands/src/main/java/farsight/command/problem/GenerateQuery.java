package farsight.command.problem;

import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Option;
import farsight.command.query.Query;
import farsight.command.query.RandomOptions;
import farsight.command.query.Settings;
import farsight.json.Ceiling;
import farsight.json.Stoppable;
import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.output.Format;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;

/** Seeded random problems. The first of several is the one that the seed gives alone. */
public final class GenerateQuery {
  private static final int MAX_SCHOOLS = 1_000_000;
  private static final long MAX_ENTRIES = 20_000_000;
  private static final long MAX_PAIRS = 5_000_000_000L;

  private static final Option STUDENTS =
      Option.whole("--students", "N", "The number of students.").required();
  private static final Option SCHOOLS =
      Option.whole("--schools", "M", "The number of schools.").required();
  private static final Option COUNT =
      Option.whole(
          "--count",
          "N",
          "Make N problems, one JSON line each. The first is the one that the seed gives alone.");

  public static final Command COMMAND =
      Command.of(
              GenerateQuery::read,
              "Makes a seeded random problem, in which each school ranks its applicants at random.")
          .withExamples("farsight generate --students 20 --schools 5 --seed 7")
          .withFormats(Format.LATEX)
          .withOptions(
              STUDENTS,
              SCHOOLS,
              RandomOptions.CAPACITIES,
              RandomOptions.LIST_LENGTH,
              RandomOptions.CORRELATION,
              Settings.SEED.withHelp("The same seed gives the same problem. The default is 1."),
              COUNT)
          .with(Command.Trait.WRITES_PROBLEMS);

  private GenerateQuery() {}

  public static Query read(Fields fields) {
    int students = fields.requiredPositive(STUDENTS);
    int schools = (int) fields.required(SCHOOLS).whole("\"schools\"", 1, MAX_SCHOOLS);
    int listLength = RandomOptions.listLength(fields, schools);
    if ((long) students * listLength > MAX_ENTRIES || (long) students * schools > MAX_PAIRS) {
      throw LimitReached.size(
          "so large a problem cannot be generated; try fewer students or schools, or a shorter --list-length");
    }
    // With the limits above, this keeps the problem within all those of the readers.
    Ceiling.STUDENTS.check(students, fields.required(STUDENTS));
    int[] capacities = RandomOptions.capacities(fields, students, schools);
    double correlation = RandomOptions.correlation(fields);
    long seed = fields.seed();
    IntFunction<Problem> draw =
        k ->
            RandomProblems.generate(
                students, capacities, listLength, correlation, RandomProblems.draw(seed, k));
    OptionalInt count = fields.positive(COUNT);
    if (count.isEmpty()) {
      return (read, formats) ->
          new OneProblem(
              Stoppable.get(() -> draw.apply(0), Budget.start(Optional.empty(), line -> {})));
    }
    return (read, formats) -> {
      // A format streams the problems, but the answer of a batch holds them whole.
      if (formats.isEmpty()
          && count.getAsInt() * ((long) students * listLength + schools) > MAX_ENTRIES / 10) {
        throw LimitReached.size(
            "so many problems do not fit in one answer; try a smaller count, or the command line, which streams them");
      }
      return new Problems(count.getAsInt(), draw);
    };
  }
}
