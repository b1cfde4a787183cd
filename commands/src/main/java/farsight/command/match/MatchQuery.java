package farsight.command.match;

import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.MatchingField;
import farsight.command.query.Option;
import farsight.command.query.ProblemField;
import farsight.command.query.Settings;
import farsight.command.saved.Codecs;
import farsight.command.saved.Ledger;
import farsight.command.saved.Mapping;
import farsight.command.saved.Subject;
import farsight.command.saved.Verifiable;
import farsight.engine.Limits;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.input.MatchingJson;
import farsight.input.ProblemJson;
import farsight.json.Node;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.mechanism.StandardMechanism;
import farsight.mechanism.Waivers;
import farsight.output.Format;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.MechanismResult;
import farsight.text.MatchText;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What do the mechanisms give, and how do the user's own matchings compare? */
public record MatchQuery(
    Problem problem,
    List<StandardMechanism> mechanisms,
    Waivers waivers,
    Map<String, Matching> own,
    Optional<Matching> baseline,
    boolean traced,
    Optional<Integer> explained,
    Budget budget)
    implements Verifiable<Outcomes> {
  /** A name that is longer than this would not do for the heading of a column. */
  private static final int LONG_NAME = 30;

  private static final List<StandardMechanism> USUAL =
      List.of(
          StandardMechanism.TTC,
          StandardMechanism.DA,
          StandardMechanism.IA,
          StandardMechanism.FCT,
          StandardMechanism.CT,
          StandardMechanism.ETTC);

  private static final Option MECHANISM =
      Option.text(
              "--mechanism",
              "NAME",
              "Any of ttc, da, ia, fct, ct, ettc (these six are the default), ettc-immediate, da-school, eadam and sd.")
          .listed()
          .offering(MatchingField.MECHANISMS);
  private static final Option BASELINE =
      Option.text("--baseline", "M", "Say who gains and who loses by each outcome, as against M.")
          .offering(MatchingField.MECHANISMS);
  private static final Option TRACE =
      Option.flag("--trace", "Show each round: its cycles, clinches, admissions and rejections.");
  private static final Option EXPLAIN =
      Option.text(
          "--explain", "STUDENT", "Say why she missed each school that she ranks above her own.");

  public static final Command COMMAND =
      Command.of(
              MatchQuery::read,
              "Runs mechanisms, and says whether their outcomes are stable and efficient.",
              MatchingField.HELP)
          .withExamples("farsight match examples/example2.json --mechanism ttc,fct --trace")
          .withFormats(Format.LATEX, Format.HTML, Format.CSV)
          .withOptions(
              ProblemField.PROBLEM.required(),
              MECHANISM,
              OwnMatchings.MATCHING,
              OwnMatchings.LABEL,
              BASELINE,
              MatchingField.CONSENTING,
              TRACE,
              EXPLAIN,
              Settings.TIMEOUT.withHelp("Stop after this long. The default is 300."))
          .withShared(Settings.MYOPIA_OPTIONS)
          .withShared(ProblemField.READING);

  public static MatchQuery read(Fields fields) {
    boolean consenting = fields.optional(MatchingField.CONSENTING).isPresent();
    Problem problem = consenting ? Settings.problem(fields) : ProblemField.read(fields);
    List<StandardMechanism> named =
        fields.list(MECHANISM).stream().map(MatchQuery::mechanism).distinct().toList();

    Budget budget = Settings.analyzer(fields, problem).context().budget();
    MatchingField reader = MatchingField.of(fields, problem, budget);
    if (consenting) {
      // The students who are named as myopic may be those who do not consent.
      Settings.myopiaOption(fields);
    }
    Settings.ignoreRules(fields);
    fields.ignore(Settings.SAT_SOLVER);
    OwnMatchings own = OwnMatchings.read(reader);
    Optional<Matching> baseline = fields.optional(BASELINE).map(it -> reader.one(BASELINE));
    baseline.ifPresent(
        it -> fields.note(ProblemField.PROBLEM, () -> ProblemJson.writeWithTies(problem)));
    List<StandardMechanism> usual =
        Command.join(USUAL, consenting ? List.of(StandardMechanism.EADAM) : List.of());
    List<StandardMechanism> mechanisms =
        Stream.concat((named.isEmpty() ? usual : named).stream(), own.mechanisms().stream())
            .distinct()
            .toList();
    fields.note(MECHANISM, () -> mechanisms.stream().map(StandardMechanism::id).toList());

    return new MatchQuery(
        problem,
        mechanisms,
        reader.waivers(),
        own.byName(),
        baseline,
        fields.flag(TRACE),
        fields.read(EXPLAIN, node -> MatchingJson.student(problem, node)),
        budget);
  }

  public static StandardMechanism mechanism(Node node) {
    return StandardMechanism.named(node.text("a mechanism"))
        .orElseGet(
            () ->
                Fields.choose(
                    node, "mechanism", List.of(StandardMechanism.values()), StandardMechanism::id));
  }

  @Override
  public Outcomes answer() {
    List<MechanismResult> results = new ArrayList<>();
    Optional<Limit> stop =
        Limits.run(
            () -> {
              for (StandardMechanism mechanism : mechanisms) {
                budget.report("running " + mechanism.id());
                results.add(MechanismResult.of(mechanism, problem, waivers, budget));
              }
              own.forEach(
                  (name, matching) -> {
                    budget.check();
                    results.add(MechanismResult.given(name, matching, problem));
                  });
            });
    return new Outcomes(results.stream().map(this::compared).toList(), stop);
  }

  MechanismResult compared(MechanismResult result) {
    return baseline.map(it -> result.against(it, problem)).orElse(result);
  }

  Words words() {
    return new Words(problem, waivers);
  }

  @Override
  public Outcome outcome(Outcomes answer) {
    return Outcome.of(answer.stoppedBy());
  }

  @Override
  public Outcomes map(Mapping<Outcomes> json) {
    return new OutcomesJson(this, Codecs.of(problem)).map(json);
  }

  @Override
  public Exhibit exhibit(Outcomes answer) {
    Words words = words();
    List<MechanismResult> results = titled(answer.results());
    Exhibit exhibit = Exhibit.of(Heading.none().cutShort(answer.stoppedBy()));
    return results.isEmpty()
        ? exhibit
        : exhibit.with(
            new Panel.Comparison(words, results),
            new Panel.Remarks(page -> details(new MatchText(page, words), results)));
  }

  /** The gains, the explanation and the rounds, if they were asked for. */
  private void details(MatchText text, List<MechanismResult> results) {
    baseline.ifPresent(it -> text.gains(it, results));
    explained.ifPresent(student -> results.forEach(it -> text.explanation(it, student)));
    results.stream().filter(it -> traced && it.mechanism().isPresent()).forEach(text::rounds);
  }

  /** A matching that was typed out is shown under its number among the user's own. */
  private static List<MechanismResult> titled(List<MechanismResult> results) {
    List<MechanismResult> own = results.stream().filter(it -> it.mechanism().isEmpty()).toList();
    return results.stream()
        .map(
            it ->
                it.name().length() > LONG_NAME
                    ? it.renamed("matching " + (own.indexOf(it) + 1))
                    : it)
        .toList();
  }

  @Override
  public Subject subject() {
    return Subject.of(
        problem,
        (mechanisms.size() == 1 ? "what does " : "what do ")
            + Words.list(mechanisms.stream().map(StandardMechanism::id).toList(), mechanisms.size())
            + " give"
            + (own.isEmpty()
                ? "?"
                : ", beside " + Words.count(own.size(), "given matching") + "?"));
  }

  @Override
  public void check(Outcomes answer, Ledger ledger) {
    MatchVerifier.check(this, answer, ledger);
  }
}
