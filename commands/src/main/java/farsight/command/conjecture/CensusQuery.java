package farsight.command.conjecture;

import static farsight.command.conjecture.ConjectureOptions.MYOPIC_SHARE;
import static farsight.command.conjecture.ConjectureOptions.PROBLEM_TIMEOUT;
import static farsight.command.conjecture.ConjectureOptions.RANDOM;
import static farsight.command.conjecture.ConjectureOptions.SCHOOLS;
import static farsight.command.conjecture.ConjectureOptions.STUDENTS;

import farsight.command.query.Fields;
import farsight.command.query.Option;
import farsight.command.query.Query;
import farsight.command.query.RandomOptions;
import farsight.command.query.Settings;
import farsight.command.saved.Codec;
import farsight.command.saved.Fault;
import farsight.command.saved.Ledger;
import farsight.command.saved.Mapping;
import farsight.command.saved.Question;
import farsight.command.saved.Subject;
import farsight.command.saved.Verifiable;
import farsight.conjecture.Census;
import farsight.conjecture.Shape;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Outcome;
import farsight.json.Node;
import farsight.limit.Limit;
import farsight.output.Format;
import farsight.problem.BadInputException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** On how many problems of one shape does a claim fail? */
record CensusQuery(Trial trial, Shape shape) implements Verifiable<Census> {
  /** With "random" it is a sampled census. */
  static Query read(Fields fields) {
    if (fields.optional(RANDOM).isPresent()) {
      return SampledCensusQuery.read(fields);
    }
    Statement statement = StatementFields.read(fields);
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
    return new CensusQuery(Trial.read(fields, statement), shape);
  }

  @Override
  public Question<?> in(List<Format> formats) {
    for (Format format : formats) {
      if (format != Format.TEXT && format != Format.JSON) {
        throw new BadInputException("only a census with --random has the format " + format.id());
      }
    }
    return this;
  }

  @Override
  public Census answer() {
    return trial.conjecture().census(shape);
  }

  @Override
  public Outcome outcome(Census census) {
    return Outcome.of(census.stoppedBy());
  }

  @Override
  public Census map(Mapping<Census> json) {
    json.forbid("answers a query that asks for a count", "answer");
    String basis = json.field("basis", Codec.text(), Census::basis, "");
    Optional<Limit> stoppedBy = json.stoppedBy(Census::stoppedBy);
    long problems = json.evidence("problems", Codec.count(), Census::problems);
    long failures = json.evidence("failures", Codec.count(), Census::failures);
    long profiles = json.evidence("profiles", Codec.count(), Census::profiles);
    json.derived("complete", Census::complete);
    return new Census(profiles, problems, failures, basis, stoppedBy);
  }

  @Override
  public Exhibit exhibit(Census census) {
    String counts =
        String.format(Locale.ROOT, "fails on %,d of ", census.failures())
            + Statement.count(census.problems(), "problem");
    String profiles = Statement.count(census.profiles(), "profile");
    List<String> setting = trial.statement().lines();
    if (census.complete()) {
      return Exhibit.of(
          Heading.of(Heading.Kind.PLAIN, "The claim " + counts + ".")
              .with(setting)
              .with("Shape: " + shape + "; " + profiles + ".")
              .with("Basis: " + census.basis() + "."));
    }
    Heading heading =
        Heading.unknown(census.stoppedBy().orElseThrow())
            .with(setting)
            .with("Shape: " + shape + ".");
    String established = "Established: in the " + profiles + " covered, the claim " + counts + ".";
    return Exhibit.of(census.profiles() == 0 ? heading : heading.with(established));
  }

  @Override
  public Subject subject() {
    return trial.subject(trial.statement().rulesInWords(), "how often does this claim fail: ");
  }

  @Override
  public void check(Census saved, Ledger ledger) {
    Census again = Trial.countAgain(saved, this, Census::stoppedBy, ledger);
    Fault.unless(
        saved.profiles() == again.profiles()
            && saved.problems() == again.problems()
            && saved.failures() == again.failures(),
        "counting again finds that the claim fails on %s of %s problems, among %s profiles"
            .formatted(again.failures(), again.problems(), again.profiles()));
  }
}
