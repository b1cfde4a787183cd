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
import farsight.command.query.RandomOptions;
import farsight.command.query.Settings;
import farsight.command.saved.Codec;
import farsight.command.saved.Fault;
import farsight.command.saved.Ledger;
import farsight.command.saved.Mapping;
import farsight.command.saved.Saved;
import farsight.command.saved.Subject;
import farsight.command.saved.Verifiable;
import farsight.conjecture.MyopicShare;
import farsight.conjecture.Population;
import farsight.conjecture.SampledCensus;
import farsight.conjecture.SampledCensus.Row;
import farsight.conjecture.SamplingPlan;
import farsight.conjecture.Shape;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Outcome;
import farsight.json.Node;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** How often does a claim fail on the random problems that {@code generate} makes? */
record SampledCensusQuery(Trial trial, SamplingPlan plan) implements Verifiable<SampledCensus> {
  /** So that one hard problem ends as undecided, and does not hold up the rest for ever. */
  private static final Duration USUAL_PROBLEM_TIMEOUT = Duration.ofSeconds(10);

  private static final long MAX_COUNT = 1_000_000_000_000L;
  private static final int MAX_SIZES = 100;
  private static final int MAX_SCHOOLS = 1_000;
  private static final long MAX_ENTRIES = 20_000_000;

  static SampledCensusQuery read(Fields fields) {
    Statement statement = StatementFields.read(fields);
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
            shares(fields));
    return new SampledCensusQuery(Trial.read(fields, statement), plan);
  }

  @Override
  public SampledCensus answer() {
    return trial.conjecture().census(plan);
  }

  @Override
  public Outcome outcome(SampledCensus census) {
    return Outcome.of(census.stoppedBy());
  }

  @Override
  public SampledCensus map(Mapping<SampledCensus> json) {
    json.forbid("answers a query that asks for a count", "answer");
    json.words("basis", it -> shown(it).basis());
    Optional<Limit> stoppedBy = json.stoppedBy(SampledCensus::stoppedBy);
    Codec<List<Row>> rows =
        Codec.of(
            all -> IntStream.range(0, all.size()).mapToObj(k -> row(k).write(all.get(k))).toList(),
            saved -> {
              List<Saved> all = saved.items(it -> it);
              Fault.unless(
                  all.size() == plan.rows(), "it does not have a row for each size and share");
              return IntStream.range(0, all.size()).mapToObj(k -> row(k).read(all.get(k))).toList();
            });
    SampledCensus census =
        new SampledCensus(json.evidence("rows", rows, SampledCensus::rows), stoppedBy);
    json.derived("complete", it -> it.stoppedBy().isEmpty());
    return census;
  }

  private Codec<Row> row(int number) {
    Population population = plan.population(number);
    return Codec.object(
        json -> {
          json.derived("students", it -> population.shape().students());
          json.derived("schools", it -> population.shape().capacities().size());
          if (plan.shares().size() > 1) {
            json.derived("myopicShare", it -> new BigDecimal(plan.share(number).plain()));
          }
          long drawn = json.field("drawn", Codec.count(), Row::drawn);
          json.derived("problems", Row::problems);
          long holds = json.field("holds", Codec.count(), Row::holds);
          long failures = json.field("failures", Codec.count(), Row::failures);
          long undecided = json.field("undecided", Codec.count(), Row::undecided);
          json.derived("interval", it -> List.of(it.interval().low(), it.interval().high()));
          return new Row(
              population,
              drawn,
              holds,
              failures,
              undecided,
              new TreeMap<>(
                  json.field("methods", Codec.count().byKey(Codec.text()), Row::methods)));
        });
  }

  @Override
  public Exhibit exhibit(SampledCensus census) {
    return shown(census).exhibit();
  }

  private SampledCensusExhibit shown(SampledCensus census) {
    return new SampledCensusExhibit(trial.statement(), plan, census);
  }

  @Override
  public Subject subject() {
    return trial.subject(
        SampledCensusExhibit.rules(trial.statement(), plan), "how often does this claim fail: ");
  }

  /** Another release may have other methods, so only those that both counts name are compared. */
  @Override
  public void check(SampledCensus saved, Ledger ledger) {
    List<Row> again = Trial.countAgain(saved, this, SampledCensus::stoppedBy, ledger).rows();
    for (int k = 0; k < again.size(); k++) {
      Fault.unless(
          agree(saved.rows().get(k), again.get(k), ledger),
          "counting again gives other numbers in row " + (k + 1));
    }
  }

  private static boolean agree(Row saved, Row again, Ledger ledger) {
    SortedMap<String, Long> methods = new TreeMap<>(saved.methods());
    methods.replaceAll((name, count) -> again.methods().getOrDefault(name, count));
    saved.methods().keySet().stream()
        .filter(it -> !again.methods().containsKey(it))
        .forEach(it -> ledger.leave("rows[].methods." + it));
    return saved.equals(
        new Row(
            again.population(),
            again.drawn(),
            again.holds(),
            again.failures(),
            again.undecided(),
            methods));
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

  private static List<MyopicShare> shares(Fields fields) {
    List<Node> nodes = fields.list(MYOPIC_SHARE);
    if (nodes.isEmpty()) {
      return List.of(MyopicShare.NONE);
    } else if (nodes.size() > MAX_SIZES) {
      throw nodes.get(MAX_SIZES).error("give at most " + MAX_SIZES + " shares");
    }
    fields.note(MYOPIC_SHARE, () -> nodes.size() == 1 ? nodes.get(0) : nodes);
    return nodes.stream().map(Settings::share).toList();
  }

  private static Duration seconds(Node node) {
    double seconds = node.number("the time for a problem").doubleValue();
    if (seconds <= 0) {
      throw node.error("the time for a problem must be a positive number of seconds");
    }
    return Duration.ofNanos(Math.max(1, Math.round(seconds * 1e9)));
  }
}
