package farsight.command.conjecture;

import static farsight.command.conjecture.ConjectureOptions.MYOPIC_COUNT;
import static farsight.command.conjecture.ConjectureOptions.MYOPIC_SHARE;
import static farsight.command.conjecture.ConjectureOptions.PARTIAL_LISTS;
import static farsight.command.conjecture.ConjectureOptions.PROBLEM_TIMEOUT;
import static farsight.command.conjecture.ConjectureOptions.RANDOM;
import static farsight.command.conjecture.ConjectureOptions.SCHOOLS;
import static farsight.command.conjecture.ConjectureOptions.STUDENTS;

import farsight.command.query.Fields;
import farsight.command.query.Option;
import farsight.command.query.Query;
import farsight.command.query.RandomOptions;
import farsight.command.saved.Fault;
import farsight.command.saved.Restoring;
import farsight.command.saved.Saved;
import farsight.conjecture.Conjecture;
import farsight.conjecture.Population;
import farsight.conjecture.SampledCensus;
import farsight.conjecture.SamplingPlan;
import farsight.conjecture.Shape;
import farsight.json.Node;
import farsight.limit.LimitReached;
import java.time.Duration;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** How often does a claim fail on the random problems that {@code generate} makes? */
public record SampledCensusQuery(Statement statement, Conjecture conjecture, SamplingPlan plan)
    implements Query {
  /** So that one hard problem ends as undecided, and does not hold up the rest for ever. */
  private static final Duration USUAL_PROBLEM_TIMEOUT = Duration.ofSeconds(10);

  private static final long MAX_COUNT = 1_000_000_000_000L;
  private static final int MAX_SIZES = 100;
  private static final int MAX_SCHOOLS = 1_000;
  private static final long MAX_ENTRIES = 20_000_000;

  public static SampledCensusQuery read(Fields fields) {
    Statement statement = ConjectureQuery.statement(fields);
    if (statement.partialLists()) {
      throw fields
          .required(PARTIAL_LISTS)
          .error("random problems get their partial lists from --list-length");
    }
    if (fields.optional(MYOPIC_COUNT).isPresent()) {
      throw fields
          .required(MYOPIC_COUNT)
          .error("random problems get their myopic students from --myopic-share");
    }
    long count = fields.required(RANDOM).whole("\"random\"", 1, MAX_COUNT);
    fields.note(RANDOM, () -> count);
    SamplingPlan plan =
        new SamplingPlan(
            populations(fields),
            count,
            fields.seed(),
            fields.read(PROBLEM_TIMEOUT, SampledCensusQuery::seconds).orElse(USUAL_PROBLEM_TIMEOUT),
            fields.read(MYOPIC_SHARE, SampledCensusQuery::share).orElse(0.0));
    return new SampledCensusQuery(statement, ConjectureQuery.conjecture(fields, statement), plan);
  }

  @Override
  public SampledCensusReport answer() {
    return test(conjecture);
  }

  SampledCensusReport test(Conjecture other) {
    return new SampledCensusReport(statement, plan, other.census(plan));
  }

  SampledCensusReport restore(Saved saved) {
    List<Saved> rows = saved.get("rows").items(it -> it);
    Fault.unless(rows.size() == plan.populations().size(), "it does not have a row for each size");
    return new SampledCensusReport(
        statement,
        plan,
        new SampledCensus(
            IntStream.range(0, rows.size())
                .mapToObj(k -> row(plan.populations().get(k), rows.get(k)))
                .toList(),
            Restoring.stoppedBy(saved)));
  }

  private static SampledCensus.Row row(Population population, Saved row) {
    SortedMap<String, Long> methods = new TreeMap<>();
    Saved counts = row.get("methods");
    counts
        .peek()
        .object(counts.what())
        .keySet()
        .forEach(it -> methods.put(it, Restoring.count(counts.get(it))));
    return new SampledCensus.Row(
        population,
        Restoring.count(row.get("drawn")),
        Restoring.count(row.get("holds")),
        Restoring.count(row.get("failures")),
        Restoring.count(row.get("undecided")),
        methods);
  }

  private static List<Population> populations(Fields fields) {
    Node sizes = fields.required(STUDENTS);
    List<Integer> students = numbers(fields, STUDENTS, 1, Integer.MAX_VALUE);
    if (students.isEmpty() || students.size() > MAX_SIZES) {
      throw sizes.error("give from 1 to " + MAX_SIZES + " numbers of students");
    }
    List<Integer> schools = numbers(fields, SCHOOLS, 1, MAX_SCHOOLS);
    if (schools.size() != 1 && schools.size() != students.size()) {
      throw fields
          .optional(SCHOOLS)
          .orElse(fields.required(RANDOM))
          .error("random problems need --schools: one number for all sizes, or one for each");
    }
    return IntStream.range(0, students.size())
        .mapToObj(k -> population(fields, students.get(k), schools.get(k % schools.size())))
        .toList();
  }

  private static Population population(Fields fields, int students, int schools) {
    int listLength = RandomOptions.listLength(fields, schools);
    if ((long) students * schools > MAX_ENTRIES) {
      throw LimitReached.size(
          "such problems are too large to sample; try fewer students or schools");
    }
    return new Population(
        Shape.of(students, RandomOptions.capacities(fields, students, schools)),
        listLength,
        RandomOptions.correlation(fields));
  }

  private static List<Integer> numbers(Fields fields, Option key, int least, int most) {
    List<Integer> numbers =
        fields.list(key).stream()
            .map(it -> (int) it.whole("\"" + key.key() + "\"", least, most))
            .toList();
    if (!numbers.isEmpty()) {
      fields.note(key, () -> numbers);
    }
    return numbers;
  }

  private static double share(Node node) {
    double share = node.number("the share of myopic students").doubleValue();
    if (share < 0 || share > 1) {
      throw node.error("the share of myopic students must be from 0 to 1");
    }
    return share;
  }

  private static Duration seconds(Node node) {
    double seconds = node.number("the time for a problem").doubleValue();
    if (seconds <= 0) {
      throw node.error("the time for a problem must be a positive number of seconds");
    }
    return Duration.ofNanos(Math.max(1, Math.round(seconds * 1e9)));
  }
}
