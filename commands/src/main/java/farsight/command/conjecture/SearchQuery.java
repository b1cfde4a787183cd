package farsight.command.conjecture;

import static farsight.command.conjecture.ConjectureOptions.MAX_CAPACITY;
import static farsight.command.conjecture.ConjectureOptions.MAX_SCHOOLS;
import static farsight.command.conjecture.ConjectureOptions.MAX_STUDENTS;
import static farsight.command.conjecture.ConjectureOptions.RANDOM;

import farsight.answer.Answer;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Settings;
import farsight.command.saved.AnswerMapping;
import farsight.command.saved.Codec;
import farsight.command.saved.Ledger;
import farsight.command.saved.Mapping;
import farsight.command.saved.Subject;
import farsight.command.saved.Verifiable;
import farsight.conjecture.Bounds;
import farsight.conjecture.Counterexample;
import farsight.conjecture.Coverage;
import farsight.conjecture.Shape;
import farsight.conjecture.Witness;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.exhibit.Valuations;
import farsight.files.ProblemFiles;
import farsight.problem.Problem;
import farsight.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Has a claim a counterexample within some bounds?
 *
 * @param sample how many random problems to try, in place of all
 */
record SearchQuery(Trial trial, Bounds bounds, Optional<Long> sample, long seed)
    implements Verifiable<Answer<Counterexample, Coverage>> {
  static SearchQuery read(Fields fields) {
    Statement statement = StatementFields.read(fields);
    int students = fields.requiredPositive(MAX_STUDENTS);
    Bounds bounds =
        new Bounds(
            students,
            fields.requiredPositive(MAX_SCHOOLS),
            fields.positive(MAX_CAPACITY).orElse(students));
    Optional<Long> sample = fields.read(RANDOM, it -> it.whole("\"random\"", 1, Long.MAX_VALUE));
    long seed = sample.isPresent() ? fields.seed() : 0;
    fields.ignore(Settings.SEED);
    return new SearchQuery(Trial.read(fields, statement), bounds, sample, seed);
  }

  @Override
  public Answer<Counterexample, Coverage> answer() {
    return sample.isPresent()
        ? trial.conjecture().sample(bounds, sample.get(), seed)
        : trial.conjecture().search(bounds);
  }

  @Override
  public Outcome outcome(Answer<Counterexample, Coverage> answer) {
    return Outcome.of(answer);
  }

  @Override
  public Answer<Counterexample, Coverage> map(Mapping<Answer<Counterexample, Coverage>> json) {
    return new AnswerMapping<>(json)
        .yes(it -> CounterexampleJson.map(trial.statement(), it), "shapes")
        .no(SearchQuery::coverage, "problem", "myopic", "witness", "stoppedBy")
        .answer();
  }

  private static Coverage coverage(Mapping<Coverage> json) {
    long problems = json.evidence("problems", Codec.count(), Coverage::problems);
    long profiles = json.evidence("profiles", Codec.count(), Coverage::profiles);
    Codec<Shape> shape =
        Codec.object(
            it -> {
              int students = it.field("students", Codec.whole(1), Shape::students);
              return new Shape(
                  students, it.field("capacities", Codec.whole(0).list(), Shape::capacities));
            });
    return new Coverage(
        json.evidence("shapes", shape.list(), Coverage::shapes), profiles, problems);
  }

  @Override
  public Exhibit exhibit(Answer<Counterexample, Coverage> answer) {
    Heading heading =
        Heading.of(
            answer,
            () ->
                answer
                    .ifYes()
                    .map(SearchQuery::finding)
                    .orElse("there is no counterexample with " + bounds + "."),
            trial.statement().lines());
    return Exhibit.of(heading)
        .with(answer.ifYes().map(this::panel))
        .with(answer.ifYes().map(this::values).orElse(List.of()))
        .with(answer.ifNo().map(this::panels).orElse(List.of()));
  }

  private static String finding(Counterexample found) {
    Problem problem = found.problem();
    String size =
        "%s, %s and %s"
            .formatted(
                Words.count(problem.studentCount(), "student"),
                Words.count(problem.schoolCount(), "school"),
                Words.count(seats(problem), "seat"));
    return found.smallest()
        ? "the smallest counterexample within the bounds has " + size + "."
        : "there is a counterexample with " + size + ". A smaller one may exist.";
  }

  static long seats(Problem problem) {
    return IntStream.range(0, problem.schoolCount()).mapToLong(problem::capacity).sum();
  }

  private Panel panel(Counterexample found) {
    Words words = new Words(found.problem());
    return new Panel.Remarks(
        page -> {
          page.blank().lines(ProblemFiles.toJson(found.problem()).lines().toList());
          if (!found.rules().myopic().isEmpty()) {
            page.blank()
                .line("Myopic: " + String.join(", ", words.students(found.rules().myopic())));
          }
          found.outcome().ifPresent(it -> page.blank().line("Outcome: " + words.pairs(it)));
          page.reason(new WitnessWords(trial.statement(), found, words).sentences());
        });
  }

  /** The values that falsify a formula, and the outcomes that it names. */
  private List<Panel> values(Counterexample found) {
    if (!(found.witness() instanceof Witness.Falsified falsified
        && trial.statement().claim() instanceof StatedClaim.ByFormula stated)) {
      return List.of();
    }
    Words words = new Words(found.problem());
    List<Panel.Entry> outcomes =
        stated
            .claim()
            .namedMechanisms()
            .map(it -> new Panel.Entry("", it.id(), it.apply(found.problem())))
            .toList();
    return Command.join(
        falsified.values().map(it -> Valuations.one(words, it)).orElse(List.of()),
        List.of(new Panel.Matchings(words, Panel.Matchings.Kind.ROLES, outcomes)));
  }

  private List<Panel> panels(Coverage coverage) {
    String covered =
        "Covered: all "
            + Statement.count(coverage.profiles(), "profile")
            + " of "
            + Statement.count(coverage.shapes().size(), "shape")
            + (trial.statement().hasConditions() || coverage.problems() < coverage.profiles()
                ? String.format(Locale.ROOT, "; the conditions hold on %,d.", coverage.problems())
                : ".");
    SortedMap<Integer, StringJoiner> byStudents = new TreeMap<>();
    for (Shape shape : coverage.shapes()) {
      byStudents
          .computeIfAbsent(shape.students(), students -> new StringJoiner("  "))
          .add(shape.capacities().stream().map(String::valueOf).collect(Collectors.joining(",")));
    }
    return List.of(
        Panel.Remarks.of(List.of(covered)),
        Panel.Table.of(
            List.of("students", "capacities"),
            byStudents.entrySet().stream()
                .map(it -> List.of(it.getKey().toString(), it.getValue().toString()))));
  }

  @Override
  public Subject subject() {
    return trial.subject(
        trial.statement().rulesInWords(), "is there a counterexample to the claim ");
  }

  @Override
  public void check(Answer<Counterexample, Coverage> answer, Ledger ledger) {
    SearchVerifier verifier = new SearchVerifier(this, trial.statement(), ledger);
    answer.ifYes().ifPresent(verifier::found);
    answer.ifNo().ifPresent(verifier::none);
  }
}
