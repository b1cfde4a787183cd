package farsight.command.problem;

import farsight.command.query.Fields;
import farsight.command.query.Query;
import farsight.command.query.Report;
import farsight.json.Node;
import farsight.json.Stoppable;
import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.output.Format;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Seeded random problems. The first of several is the one that the seed gives alone. */
public final class GenerateQuery {
  private static final int MAX_SCHOOLS = 1_000_000;
  private static final long MAX_ENTRIES = 20_000_000;
  private static final long MAX_PAIRS = 5_000_000_000L;

  private GenerateQuery() {}

  public static Query read(Fields fields) {
    int students = fields.requiredPositive("students");
    int schools = (int) fields.required("schools").whole("\"schools\"", 1, MAX_SCHOOLS);
    int listLength = Math.min(schools, fields.positive("listLength").orElse(schools));
    if ((long) students * listLength > MAX_ENTRIES || (long) students * schools > MAX_PAIRS) {
      throw LimitReached.size(
          "so large a problem cannot be generated; try fewer students or schools, or a shorter --list-length");
    }
    int[] capacities = capacities(fields, students, schools);
    double correlation = fields.read("correlation", GenerateQuery::correlation).orElse(0.0);
    long seed = fields.seed();
    IntFunction<Problem> draw =
        k ->
            RandomProblems.generate(
                students, capacities, listLength, correlation, RandomProblems.draw(seed, k));
    OptionalInt count = fields.positive("count");
    if (count.isEmpty()) {
      return () ->
          new ProblemReport(
              Stoppable.get(() -> draw.apply(0), Budget.start(Optional.empty(), line -> {})));
    }
    return new Several(
        new ProblemsReport(count.getAsInt(), draw), (long) students * listLength + schools);
  }

  /** Streamed in a format, but held whole in a batch's answer. {@code size} is of one problem. */
  private record Several(ProblemsReport report, long size) implements Query {
    @Override
    public Report answer() {
      if (report.count() * size > MAX_ENTRIES / 10) {
        throw LimitReached.size(
            "so many problems do not fit in one answer; try a smaller count, or the command line, which streams them");
      }
      return report;
    }

    @Override
    public Report answer(Format format) {
      return report;
    }
  }

  private static int[] capacities(Fields fields, int students, int schools) {
    int[] given =
        fields.list("capacities").stream().mapToInt(node -> node.whole("a capacity", 0)).toArray();
    if (given.length == 0) {
      return RandomProblems.evenCapacities(students, schools);
    }
    if (given.length != 1 && given.length != schools) {
      throw fields
          .required("capacities")
          .error("give one capacity for all, or one for each of the " + schools + " schools");
    }
    return IntStream.range(0, schools).map(s -> given[s % given.length]).toArray();
  }

  private static double correlation(Node node) {
    double correlation = node.number("the correlation").doubleValue();
    if (correlation < 0 || correlation > 1) {
      throw node.error("the correlation must be from 0 to 1");
    }
    return correlation;
  }
}
