package farsight.command.conjecture;

import static farsight.command.conjecture.ConjectureOptions.CHECKPOINT;
import static farsight.command.conjecture.ConjectureOptions.CLAIM;
import static farsight.command.conjecture.ConjectureOptions.GIVEN;
import static farsight.command.conjecture.ConjectureOptions.GIVEN_NOT;
import static farsight.command.conjecture.ConjectureOptions.MAX_CAPACITY;
import static farsight.command.conjecture.ConjectureOptions.MAX_LENGTH;
import static farsight.command.conjecture.ConjectureOptions.MAX_SCHOOLS;
import static farsight.command.conjecture.ConjectureOptions.MAX_STUDENTS;
import static farsight.command.conjecture.ConjectureOptions.MECHANISM;
import static farsight.command.conjecture.ConjectureOptions.MYOPIC_COUNT;
import static farsight.command.conjecture.ConjectureOptions.MYOPIC_SHARE;
import static farsight.command.conjecture.ConjectureOptions.OWN_MECHANISM;
import static farsight.command.conjecture.ConjectureOptions.PARTIAL_LISTS;
import static farsight.command.conjecture.ConjectureOptions.PROBLEM_TIMEOUT;
import static farsight.command.conjecture.ConjectureOptions.RANDOM;
import static farsight.command.conjecture.ConjectureOptions.SCHOOLS;
import static farsight.command.conjecture.ConjectureOptions.STUDENTS;
import static farsight.command.conjecture.ConjectureOptions.THREADS;

import farsight.answer.Answer;
import farsight.command.match.MatchQuery;
import farsight.command.query.Client;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Option;
import farsight.command.query.Query;
import farsight.command.query.RandomOptions;
import farsight.command.query.Report;
import farsight.command.query.Settings;
import farsight.command.saved.Ledger;
import farsight.command.saved.Saved;
import farsight.command.saved.Verifiable;
import farsight.conjecture.Bounds;
import farsight.conjecture.ClaimKind;
import farsight.conjecture.Conjecture;
import farsight.conjecture.Counterexample;
import farsight.conjecture.Coverage;
import farsight.conjecture.Shape;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.mechanism.StandardMechanism;
import farsight.output.Format;
import farsight.path.Rules;
import farsight.problem.BadInputException;
import farsight.problem.Problem;
import farsight.sweep.Cluster;
import farsight.sweep.Threads;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A search or a census: a conjecture, and the test to put it to.
 *
 * @param restoring makes the report of a saved answer
 * @param tabular whether the report is a table, which formats beside text and JSON can show
 */
public record ConjectureQuery(
    Fields fields,
    Statement statement,
    Conjecture conjecture,
    Function<Conjecture, Report> test,
    Function<Saved, Report> restoring,
    boolean tabular)
    implements Query, Verifiable {

  public static ConjectureQuery search(Fields fields) {
    Statement statement = statement(fields);
    Bounds bounds = bounds(fields);
    Optional<Long> sample = fields.read(RANDOM, it -> it.whole("\"random\"", 1, Long.MAX_VALUE));
    Function<Conjecture, Answer<Counterexample, Coverage>> search;
    if (sample.isPresent()) {
      long seed = fields.seed();
      search = it -> it.sample(bounds, sample.get(), seed);
    } else {
      fields.ignore(Settings.SEED);
      search = it -> it.search(bounds);
    }
    return new ConjectureQuery(
        fields,
        statement,
        conjecture(fields, statement),
        it -> SearchReport.of(statement, it, bounds, search.apply(it)),
        saved -> SearchReport.restore(statement, bounds, saved),
        false);
  }

  static Bounds bounds(Fields fields) {
    int students = fields.requiredPositive(MAX_STUDENTS);
    return new Bounds(
        students,
        fields.requiredPositive(MAX_SCHOOLS),
        fields.positive(MAX_CAPACITY).orElse(students));
  }

  public static ConjectureQuery census(Fields fields) {
    if (fields.optional(RANDOM).isPresent()) {
      SampledCensusQuery sampled = SampledCensusQuery.read(fields);
      return new ConjectureQuery(
          fields, sampled.statement(), sampled.conjecture(), sampled::test, sampled::restore, true);
    }
    Statement statement = statement(fields);
    for (Option key :
        List.of(
            SCHOOLS,
            RandomOptions.LIST_LENGTH,
            RandomOptions.CORRELATION,
            PROBLEM_TIMEOUT,
            MYOPIC_SHARE)) {
      if (fields.optional(key).isPresent()) {
        throw fields
            .required(key)
            .error("\"" + key.key() + "\" is for random problems: add --random COUNT");
      }
    }
    fields.ignore(Settings.SEED);
    Node sizes = fields.required(STUDENTS);
    if (fields.list(STUDENTS).size() != 1) {
      throw sizes.error("give one number of students, or add --random COUNT for several");
    }
    int students = fields.list(STUDENTS).get(0).whole("\"students\"", 1);
    fields.note(STUDENTS, () -> students);
    Node given =
        fields
            .optional(RandomOptions.CAPACITIES)
            .orElseThrow(
                () ->
                    sizes.error("a census needs --capacities, or --random COUNT and --schools M"));
    List<Integer> capacities =
        fields.list(RandomOptions.CAPACITIES).stream()
            .map(node -> node.whole("a capacity", 0))
            .toList();
    fields.note(RandomOptions.CAPACITIES, () -> capacities);
    Shape shape = given.locating(() -> new Shape(students, capacities));
    return new ConjectureQuery(
        fields,
        statement,
        conjecture(fields, statement),
        it -> new CensusReport(statement, shape, it.census(shape)),
        saved -> CensusReport.restore(statement, shape, saved),
        false);
  }

  @Override
  public Report answer() {
    return test.apply(conjecture);
  }

  @Override
  public Report answer(Format format) {
    requireFormat(format);
    return answer();
  }

  public void requireFormat(Format format) {
    if (!tabular && format != Format.TEXT && format != Format.JSON) {
      throw new BadInputException("only a census with --random has the format " + format.id());
    }
  }

  public ConjectureQuery withProgress(Consumer<String> listener) {
    return new ConjectureQuery(
        fields, statement, conjecture.withProgress(listener), test, restoring, tabular);
  }

  /** The report of a saved answer. */
  public Report restore(Saved saved) {
    return restoring.apply(saved);
  }

  boolean isSearch() {
    return "search".equals(fields.required(Command.NAME).value());
  }

  @Override
  public String question() {
    return (isSearch()
            ? "is there a counterexample to the claim "
            : "how often does this claim fail: ")
        + statement.claim().id()
        + statement.mechanism().map(it -> " for " + it.id()).orElse("")
        + Stream.of(
                GIVEN,
                GIVEN_NOT,
                MAX_LENGTH,
                MAX_STUDENTS,
                MAX_SCHOOLS,
                MAX_CAPACITY,
                STUDENTS,
                SCHOOLS,
                RandomOptions.CAPACITIES,
                RandomOptions.LIST_LENGTH,
                RandomOptions.CORRELATION,
                PARTIAL_LISTS,
                MYOPIC_COUNT,
                MYOPIC_SHARE,
                RANDOM,
                Settings.SEED)
            .flatMap(
                key ->
                    fields.given(key).stream()
                        .map(it -> ", " + key.key() + " " + JsonWriter.line(it)))
            .collect(Collectors.joining())
        + "?";
  }

  @Override
  public Optional<Problem> subject() {
    return Optional.empty();
  }

  @Override
  public Optional<Rules> rulesInForce() {
    return Optional.of(statement.rules());
  }

  @Override
  public void verify(Saved saved, Ledger ledger) {
    new ConjectureVerifier(fields, statement, this).verify(saved, ledger);
  }

  static Statement statement(Fields fields) {
    ClaimKind claim = kind(fields.required(CLAIM));
    fields.note(CLAIM, claim::id);
    List<ClaimKind> given = kinds(fields, GIVEN);
    List<ClaimKind> givenNot = kinds(fields, GIVEN_NOT);
    List<ClaimKind> all = Stream.of(List.of(claim), given, givenNot).flatMap(List::stream).toList();
    Optional<NamedMechanism> mechanism =
        all.stream().filter(ClaimKind::isAboutOutcome).findFirst().map(it -> mechanism(fields, it));
    OptionalInt maxLength = OptionalInt.empty();
    if (all.contains(ClaimKind.WITHIN)) {
      require(fields, MAX_LENGTH, ClaimKind.WITHIN, "--max-length");
      maxLength = fields.positive(MAX_LENGTH);
    }
    fields.ignore(MECHANISM, OWN_MECHANISM, MAX_LENGTH, Settings.SAT_SOLVER);
    return new Statement(
        claim,
        given,
        givenNot,
        mechanism,
        maxLength,
        Settings.rules(fields),
        fields.read(MYOPIC_COUNT, it -> it.whole("the number of myopic students", 0)).orElse(0),
        fields.flag(PARTIAL_LISTS));
  }

  private static ClaimKind kind(Node node) {
    return Fields.choose(node, "claim", List.of(ClaimKind.values()), ClaimKind::id);
  }

  private static List<ClaimKind> kinds(Fields fields, Option key) {
    List<ClaimKind> kinds =
        fields.list(key).stream().map(ConjectureQuery::kind).distinct().toList();
    if (!kinds.isEmpty()) {
      fields.note(key, () -> kinds.stream().map(ClaimKind::id).toList());
    }
    return kinds;
  }

  private static NamedMechanism mechanism(Fields fields, ClaimKind needing) {
    Optional<String> own = fields.read(OWN_MECHANISM, it -> it.text("the name of a mechanism"));
    if (own.isPresent()) {
      return new NamedMechanism(
          own.get(), fields.environment().client().orElse(Client.none()).mechanism(own.get()));
    }
    require(fields, MECHANISM, needing, "--mechanism, such as ttc or da");
    List<Node> names = fields.list(MECHANISM);
    if (names.size() != 1) {
      throw fields.required(MECHANISM).error("give exactly one mechanism");
    }
    StandardMechanism mechanism = MatchQuery.mechanism(names.get(0));
    fields.note(MECHANISM, () -> List.of(mechanism.id()));
    return new NamedMechanism(mechanism.id(), mechanism);
  }

  private static void require(Fields fields, Option key, ClaimKind needing, String option) {
    if (fields.optional(key).isEmpty()) {
      throw fields.required(CLAIM).error("the claim \"" + needing.id() + "\" needs " + option);
    }
  }

  /** Threads and checkpoint are not noted, because the answer does not depend on them. */
  static Conjecture conjecture(Fields fields, Statement statement) {
    Conjecture plain =
        statement
            .conjecture()
            .withEngine(Settings.engine(fields))
            .withProgress(fields.environment().progress());
    Conjecture timed = Settings.timeout(fields).map(plain::withTimeout).orElse(plain);
    Conjecture saved =
        fields
            .optional(CHECKPOINT)
            .map(fields::file)
            .map(
                file ->
                    timed.withCheckpoint(
                        file, statement.mechanism().map(NamedMechanism::label).orElse("")))
            .orElse(timed);
    Optional<Cluster> cluster = Cluster.provided();
    if (cluster.isPresent()) {
      fields.ignore(THREADS);
      return saved.withWorkers(cluster.get()::connect);
    } else if (Boolean.getBoolean("SPARK_SUBMIT")) {
      fields
          .environment()
          .warnings()
          .accept(
              "this jar does not use Spark, so the work runs on the driver alone; give spark-submit farsight-spark.jar");
    }
    return fields
        .optional(THREADS)
        .map(it -> saved.withThreads((int) it.whole("\"threads\"", 1, Threads.MOST)))
        .orElse(saved);
  }
}
