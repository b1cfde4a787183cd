package farsight.command.conjecture;

import farsight.answer.Answer;
import farsight.command.match.MatchQuery;
import farsight.command.query.Fields;
import farsight.command.query.Query;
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
 * @param tabular whether the report is a table, which formats beside text and JSON can show
 */
public record ConjectureQuery(
    Fields fields,
    Statement statement,
    Conjecture conjecture,
    Function<Conjecture, Report> test,
    boolean tabular)
    implements Query, Verifiable {

  public static ConjectureQuery search(Fields fields) {
    Statement statement = statement(fields);
    int students = fields.requiredPositive("maxStudents");
    Bounds bounds =
        new Bounds(
            students,
            fields.requiredPositive("maxSchools"),
            fields.positive("maxCapacity").orElse(students));
    Optional<Long> sample = fields.read("random", it -> it.whole("\"random\"", 1, Long.MAX_VALUE));
    Function<Conjecture, Answer<Counterexample, Coverage>> search;
    if (sample.isPresent()) {
      long seed = fields.seed();
      search = it -> it.sample(bounds, sample.get(), seed);
    } else {
      fields.ignore("seed");
      search = it -> it.search(bounds);
    }
    return new ConjectureQuery(
        fields,
        statement,
        conjecture(fields, statement),
        it -> new SearchReport(statement, bounds, search.apply(it)),
        false);
  }

  public static ConjectureQuery census(Fields fields) {
    if (fields.optional("random").isPresent()) {
      SampledCensusQuery sampled = SampledCensusQuery.read(fields);
      return new ConjectureQuery(
          fields, sampled.statement(), sampled.conjecture(), sampled::test, true);
    }
    Statement statement = statement(fields);
    for (String key : List.of("schools", "listLength", "correlation", "problemTimeout")) {
      if (fields.optional(key).isPresent()) {
        throw fields
            .required(key)
            .error("\"" + key + "\" is for random problems: add --random COUNT");
      }
    }
    fields.ignore("seed");
    Node sizes = fields.required("students");
    if (fields.list("students").size() != 1) {
      throw sizes.error("give one number of students, or add --random COUNT for several");
    }
    int students = fields.list("students").get(0).whole("\"students\"", 1);
    fields.note("students", () -> students);
    Node given =
        fields
            .optional("capacities")
            .orElseThrow(
                () ->
                    sizes.error("a census needs --capacities, or --random COUNT and --schools M"));
    List<Integer> capacities =
        fields.list("capacities").stream().map(node -> node.whole("a capacity", 0)).toList();
    fields.note("capacities", () -> capacities);
    Shape shape = given.locating(() -> new Shape(students, capacities));
    return new ConjectureQuery(
        fields,
        statement,
        conjecture(fields, statement),
        it -> new CensusReport(statement, shape, it.census(shape)),
        false);
  }

  @Override
  public Report answer() {
    return test.apply(conjecture);
  }

  @Override
  public Report answer(Format format) {
    if (!tabular && format != Format.TEXT && format != Format.JSON) {
      throw new BadInputException("only a census with --random has the format " + format.id());
    }
    return answer();
  }

  public ConjectureQuery withProgress(Consumer<String> listener) {
    return new ConjectureQuery(fields, statement, conjecture.withProgress(listener), test, tabular);
  }

  boolean isSearch() {
    return "search".equals(fields.required("command").value());
  }

  @Override
  public String question() {
    return (isSearch()
            ? "is there a counterexample to the claim "
            : "how often does this claim fail: ")
        + statement.claim().id()
        + statement.mechanism().map(it -> " for " + it.id()).orElse("")
        + Stream.of(
                "given",
                "givenNot",
                "maxLength",
                "maxStudents",
                "maxSchools",
                "maxCapacity",
                "students",
                "schools",
                "capacities",
                "listLength",
                "correlation",
                "partialLists",
                "random",
                "seed")
            .flatMap(
                key -> fields.given(key).stream().map(it -> ", " + key + " " + JsonWriter.line(it)))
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
    ClaimKind claim = kind(fields.required("claim"));
    fields.note("claim", claim::id);
    List<ClaimKind> given = kinds(fields, "given");
    List<ClaimKind> givenNot = kinds(fields, "givenNot");
    List<ClaimKind> all = Stream.of(List.of(claim), given, givenNot).flatMap(List::stream).toList();
    Optional<StandardMechanism> mechanism =
        all.stream().filter(ClaimKind::isAboutOutcome).findFirst().map(it -> mechanism(fields, it));
    OptionalInt maxLength = OptionalInt.empty();
    if (all.contains(ClaimKind.WITHIN)) {
      require(fields, "maxLength", ClaimKind.WITHIN, "--max-length");
      maxLength = fields.positive("maxLength");
    }
    fields.ignore("mechanism", "maxLength", "satSolver");
    return new Statement(
        claim,
        given,
        givenNot,
        mechanism,
        maxLength,
        Settings.rules(fields),
        fields.flag("partialLists"));
  }

  private static ClaimKind kind(Node node) {
    return Fields.choose(node, "claim", List.of(ClaimKind.values()), ClaimKind::id);
  }

  private static List<ClaimKind> kinds(Fields fields, String key) {
    List<ClaimKind> kinds =
        fields.list(key).stream().map(ConjectureQuery::kind).distinct().toList();
    if (!kinds.isEmpty()) {
      fields.note(key, () -> kinds.stream().map(ClaimKind::id).toList());
    }
    return kinds;
  }

  private static StandardMechanism mechanism(Fields fields, ClaimKind needing) {
    require(fields, "mechanism", needing, "--mechanism, such as ttc or da");
    List<Node> names = fields.list("mechanism");
    if (names.size() != 1) {
      throw fields.required("mechanism").error("give exactly one mechanism");
    }
    StandardMechanism mechanism = MatchQuery.mechanism(names.get(0));
    fields.note("mechanism", () -> List.of(mechanism.id()));
    return mechanism;
  }

  private static void require(Fields fields, String key, ClaimKind needing, String option) {
    if (fields.optional(key).isEmpty()) {
      throw fields.required("claim").error("the claim \"" + needing.id() + "\" needs " + option);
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
        fields.optional("checkpoint").map(fields::file).map(timed::withCheckpoint).orElse(timed);
    Optional<Cluster> cluster = Cluster.provided();
    if (cluster.isPresent()) {
      fields.ignore("threads");
      return saved.withWorkers(cluster.get()::connect);
    } else if (Boolean.getBoolean("SPARK_SUBMIT")) {
      fields
          .environment()
          .warnings()
          .accept(
              "this jar does not use Spark, so the work runs on the driver alone; give spark-submit farsight-spark.jar");
    }
    return fields
        .optional("threads")
        .map(it -> saved.withThreads((int) it.whole("\"threads\"", 1, Threads.MOST)))
        .orElse(saved);
  }
}
