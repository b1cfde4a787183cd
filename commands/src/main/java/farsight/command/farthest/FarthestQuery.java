package farsight.command.farthest;

import farsight.answer.Answer;
import farsight.answer.Farthest;
import farsight.command.path.CertificateJson;
import farsight.command.path.PathJson;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.query.MatchingField;
import farsight.command.query.Report;
import farsight.command.saved.Inspection;
import farsight.command.saved.InstanceQuery;
import farsight.command.saved.Ledger;
import farsight.command.saved.Restoring;
import farsight.command.saved.Saved;
import farsight.output.Format;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.provenance.Provenance;
import farsight.provenance.Sourced;
import farsight.text.Words;
import java.util.List;
import java.util.stream.IntStream;

/** How many moves can it take to reach a matching? */
public record FarthestQuery(@Override Instance instance, Matching to) implements InstanceQuery {

  public static final Command COMMAND =
      Command.of(
              FarthestQuery::read,
              "How many moves can it take to reach a matching?",
              MatchingField.HELP)
          .withExamples("farsight farthest examples/example1.json --to ttc")
          .withFormats(
              Format.LATEX, Format.HTML, Format.DOT, Format.DOT_FIGURE, Format.TIKZ, Format.CSV)
          .withOptions(MatchingField.TO.withHelp("The target.").required())
          .withShared(Instance.OPTIONS);

  public static FarthestQuery read(Fields fields) {
    Instance instance = Instance.read(fields);
    return new FarthestQuery(instance, instance.matchings().one(MatchingField.TO));
  }

  @Override
  public Report answer() {
    Sourced<Answer<Farthest, Farthest.Unreached>> answer =
        instance.analyzer().decider().farthest(to);
    return new FarthestReport(
        instance.problem(), instance.rules(), to, answer.value(), answer.provenance());
  }

  @Override
  public String question() {
    return "how many moves can it take to reach "
        + new Words(instance.problem()).matching(to)
        + "?";
  }

  @Override
  public void verify(Saved saved, Ledger ledger) {
    new FarthestVerifier(Inspection.of(instance, saved, ledger), to, saved).run();
  }

  /** The report of a saved answer. */
  public Report restore(Saved saved) {
    Problem problem = instance.problem();
    return new FarthestReport(
        problem,
        instance.rules(),
        to,
        Restoring.answer(
            saved,
            () ->
                new Farthest(
                    saved.optional("path").map(it -> PathJson.read(problem, instance.rules(), it)),
                    saved.optional("upperBound").stream().mapToInt(it -> it.whole(0)).findFirst(),
                    saved.optional("counts").map(FarthestQuery::counts).orElse(List.of())),
            () ->
                new Farthest.Unreached(
                    saved.get("from").matching(problem),
                    CertificateJson.restore(problem, saved.get("certificate"), saved))),
        Provenance.nothing());
  }

  private static List<Integer> counts(Saved counts) {
    return IntStream.rangeClosed(1, counts.peek().object(counts.what()).size())
        .mapToObj(distance -> counts.get(Integer.toString(distance)).whole(0))
        .toList();
  }
}
