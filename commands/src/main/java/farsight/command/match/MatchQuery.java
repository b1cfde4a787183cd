package farsight.command.match;

import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.MatchingField;
import farsight.command.query.Option;
import farsight.command.query.ProblemField;
import farsight.command.query.Query;
import farsight.command.query.Report;
import farsight.command.query.Settings;
import farsight.command.saved.Fault;
import farsight.command.saved.Ledger;
import farsight.command.saved.Restoring;
import farsight.command.saved.Saved;
import farsight.command.saved.Verifiable;
import farsight.engine.Limits;
import farsight.input.MatchingJson;
import farsight.json.Node;
import farsight.limit.Budget;
import farsight.limit.Limit;
import farsight.mechanism.StandardMechanism;
import farsight.mechanism.Trace;
import farsight.output.Format;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.MechanismResult;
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
    Map<String, Matching> own,
    boolean traced,
    Optional<Integer> explained,
    Budget budget)
    implements Query, Verifiable {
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
              TRACE,
              EXPLAIN,
              Settings.TIMEOUT.withHelp("Stop after this long. The default is 300."))
          .withShared(Settings.UNUSED)
          .withShared(ProblemField.READING);

  public static MatchQuery read(Fields fields) {
    Problem problem = ProblemField.read(fields);
    List<StandardMechanism> named =
        fields.list(MECHANISM).stream().map(MatchQuery::mechanism).distinct().toList();
    fields.ignore(Settings.UNUSED);
    fields.ignore(Settings.SAT_SOLVER);
    Budget budget = Settings.analyzer(fields, problem).context().budget();
    OwnMatchings own = OwnMatchings.read(new MatchingField(fields, problem, budget));
    List<StandardMechanism> mechanisms =
        Stream.concat((named.isEmpty() ? USUAL : named).stream(), own.mechanisms().stream())
            .distinct()
            .toList();
    fields.note(MECHANISM, () -> mechanisms.stream().map(StandardMechanism::id).toList());

    return new MatchQuery(
        problem,
        mechanisms,
        own.byName(),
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
  public MatchReport answer() {
    List<MechanismResult> results = new ArrayList<>();
    Optional<Limit> stop =
        Limits.run(
            () -> {
              for (StandardMechanism mechanism : mechanisms) {
                budget.report("running " + mechanism.id());
                results.add(MechanismResult.of(mechanism, problem, budget));
              }
              own.forEach(
                  (name, matching) -> {
                    budget.check();
                    results.add(MechanismResult.given(name, matching, problem));
                  });
            });
    return new MatchReport(problem, List.copyOf(results), traced, explained, stop);
  }

  @Override
  public String question() {
    return (mechanisms.size() == 1 ? "what does " : "what do ")
        + Words.list(mechanisms.stream().map(StandardMechanism::id).toList(), mechanisms.size())
        + " give"
        + (own.isEmpty() ? "?" : ", beside " + Words.count(own.size(), "given matching") + "?");
  }

  @Override
  public Optional<Problem> subject() {
    return Optional.of(problem);
  }

  @Override
  public Optional<Rules> rulesInForce() {
    return Optional.empty();
  }

  @Override
  public void verify(Saved saved, Ledger ledger) {
    MatchVerifier.verify(this, saved, ledger);
  }

  /** The report of a saved answer. */
  public Report restore(Saved saved) {
    Saved all = saved.get("mechanisms");
    return new MatchReport(
        problem,
        all.peek().object(all.what()).keySet().stream()
            .map(name -> restore(name, all.get(name).get("matching").matching(problem)))
            .toList(),
        traced,
        explained,
        Restoring.stoppedBy(saved));
  }

  /**
   * An explanation is worded from the rounds, which are not saved with it, so they are run again.
   */
  private MechanismResult restore(String name, Matching matching) {
    Optional<StandardMechanism> mechanism =
        mechanisms.stream().filter(it -> it.id().equals(name)).findFirst();
    Trace trace =
        mechanism
            .filter(it -> traced || explained.isPresent())
            .map(it -> it.trace(problem, budget))
            .orElseGet(() -> new Trace(matching, List.of()));
    Fault.unless(trace.outcome().equals(matching), "the outcome of " + name + " is another");
    return MechanismResult.of(name, mechanism, trace, problem);
  }
}
