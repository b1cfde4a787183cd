package farsight.command.sets;

import farsight.answer.Answer;
import farsight.answer.Violation;
import farsight.command.path.CertificateJson;
import farsight.command.path.PathJson;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.query.MatchingField;
import farsight.command.query.Option;
import farsight.command.query.Report;
import farsight.command.saved.Inspection;
import farsight.command.saved.InstanceQuery;
import farsight.command.saved.Ledger;
import farsight.command.saved.Restoring;
import farsight.command.saved.Saved;
import farsight.json.Node;
import farsight.output.Format;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.provenance.Sourced;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;

/** Is this a farsighted stable set? */
public record CheckSetQuery(@Override Instance instance, List<Matching> set)
    implements InstanceQuery {

  private static final Option SET =
      Option.text("--set", "M", "A member of the set. Repeat it for each.")
          .repeated()
          .required()
          .offering(MatchingField.MECHANISMS);

  public static final Command COMMAND =
      Command.of(
              CheckSetQuery::read,
              "Is this set of matchings a farsighted stable set?",
              MatchingField.HELP)
          .withExamples("farsight check-set examples/example1.json --set ttc")
          .withFormats(Format.LATEX, Format.HTML)
          .withOptions(SET)
          .withShared(Instance.OPTIONS);

  public static CheckSetQuery read(Fields fields) {
    Instance instance = Instance.read(fields);
    Node given = fields.required(SET);
    List<Matching> set = instance.matchings().many(SET);
    if (set.isEmpty()) {
      throw given.error("the set needs at least one matching");
    }
    return new CheckSetQuery(instance, set);
  }

  @Override
  public CheckSetReport answer() {
    Sourced<Answer<List<Matching>, Violation>> answer = instance.analyzer().decider().checkSet(set);
    return new CheckSetReport(
        instance.problem(), instance.rules(), set, answer.value(), answer.provenance());
  }

  @Override
  public String question() {
    return "is {"
        + Words.list(set.stream().map(new Words(instance.problem())::matching).toList(), 4)
        + "} a farsighted stable set?";
  }

  @Override
  public void verify(Saved saved, Ledger ledger) {
    boolean yes = saved.saysYes();
    saved.forbid(yes ? "yes" : "no", "stoppedBy");
    SetVerifier verifier = SetVerifier.of(Inspection.of(instance, saved, ledger), saved, set);
    if (yes) {
      saved.forbid("yes", "violation");
      verifier.requireStable(saved, List.of(set), "the set is stable");
    } else {
      saved.forbid("no", "coverings");
      verifier.violation(saved.evidence("violation"), set);
    }
  }

  /** The report of a saved answer. */
  public Report restore(Saved saved) {
    Problem problem = instance.problem();
    Optional<NoPath> obstacle =
        saved
            .optional("violation")
            .flatMap(it -> it.optional("certificate"))
            .map(it -> CertificateJson.restore(problem, it, saved));
    return new CheckSetReport(
        problem,
        instance.rules(),
        set,
        Restoring.answer(saved, () -> set, () -> violation(saved.get("violation"))),
        ResultJson.restore(problem, saved, obstacle));
  }

  private Violation violation(Saved saved) {
    return saved.get("kind").oneOf("internal", "external").equals("internal")
        ? new Violation.Joined(
            PathJson.read(instance.problem(), instance.rules(), saved.get("path")))
        : new Violation.Uncovered(saved.get("matching").matching(instance.problem()));
  }
}
