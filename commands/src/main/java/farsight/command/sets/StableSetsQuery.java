package farsight.command.sets;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.answer.NoStableSet;
import farsight.answer.StableSets;
import farsight.command.path.PathJson;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.query.MatchingField;
import farsight.command.query.Option;
import farsight.command.query.Report;
import farsight.command.query.Settings;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.InstanceQuery;
import farsight.command.saved.Ledger;
import farsight.command.saved.Restoring;
import farsight.command.saved.Saved;
import farsight.output.Format;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.provenance.Sourced;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Which farsighted stable sets hold these matchings? */
public record StableSetsQuery(
    @Override Instance instance, List<Matching> containing, int limit, boolean explain)
    implements InstanceQuery {

  private static final Option CONTAINING =
      Option.text("--containing", "M", "A matching that the sets must hold. It may be repeated.")
          .repeated()
          .offering(MatchingField.MECHANISMS);
  private static final Option EXPLAIN =
      Option.flag("--explain", "For a no, also show the paths that the argument relies on.");

  public static final Command COMMAND =
      Command.of(
              StableSetsQuery::read,
              "Lists the farsighted stable sets, or those that contain some matchings.",
              MatchingField.HELP)
          .withExamples("farsight stable-sets examples/example1.json --containing da")
          .withFormats(
              Format.LATEX, Format.HTML, Format.DOT, Format.DOT_FIGURE, Format.TIKZ, Format.CSV)
          .withOptions(CONTAINING, Settings.LIMIT.withHelp("List at most N sets."), EXPLAIN)
          .withShared(Instance.OPTIONS);

  public static StableSetsQuery read(Fields fields) {
    Instance instance = Instance.read(fields);
    return new StableSetsQuery(
        instance,
        instance.matchings().many(CONTAINING),
        fields.positive(Settings.LIMIT).orElse(Integer.MAX_VALUE),
        fields.flag(EXPLAIN));
  }

  @Override
  public StableSetsReport answer() {
    Sourced<Answer<StableSets, NoStableSet>> sourced =
        instance.analyzer().decider().stableSets(containing, limit);
    Answer<StableSets, NoStableSet> answer = sourced.value();
    List<ImprovingPath> paths =
        explain
                && answer instanceof Answer.No<StableSets, NoStableSet> no
                && no.reason() instanceof NoStableSet.Uncoverable it
            ? it.covers().stream().flatMap(this::path).toList()
            : List.of();
    return new StableSetsReport(
        instance.problem(), instance.rules(), containing, answer, sourced.provenance(), paths);
  }

  @Override
  public Report answer(Format format) {
    return format.draws()
        ? PhiReport.of(this, instance, containing.stream().findFirst())
        : answer();
  }

  /** The path that keeps a cover out, if it has one and no limit intervenes. */
  private Stream<ImprovingPath> path(NoStableSet.Cover cover) {
    if (cover.obstacle() == NoStableSet.Obstacle.DEAD_END) {
      return Stream.empty();
    }
    boolean outwards = cover.obstacle() == NoStableSet.Obstacle.REACHES;
    return instance
                .analyzer()
                .path(
                    outwards ? cover.matching() : cover.other(),
                    outwards ? cover.other() : cover.matching())
            instanceof Answer.Yes<FoundPath, NoPath> yes
        ? Stream.of(yes.witness().path())
        : Stream.empty();
  }

  @Override
  public String question() {
    return containing.isEmpty()
        ? "which farsighted stable sets are there?"
        : "which farsighted stable sets contain "
            + Words.list(
                containing.stream().map(new Words(instance.problem())::matching).toList(), 4)
            + "?";
  }

  @Override
  public void verify(Saved saved, Ledger ledger) {
    boolean yes = saved.saysYes();
    List<List<Matching>> sets =
        saved.listed(
            "sets",
            set -> List.copyOf(new TreeSet<>(set.items(it -> it.matching(instance.problem())))));
    Fault.unless(
        yes != sets.isEmpty(),
        yes ? "it says yes, and lists no set" : "it says no, and lists a set");
    boolean complete = saved.isComplete(sets.size(), limit);
    List<Matching> named =
        Stream.concat(containing.stream(), sets.stream().flatMap(List::stream)).toList();
    SetVerifier verifier = SetVerifier.of(Inspection.of(instance, saved, ledger), saved, named);
    if (yes) {
      saved.forbid("yes", "certificate", "paths");
      verifier.listed(saved, sets, containing, complete);
    } else {
      saved.forbid("no", "coverings");
      Fault.unless(complete, "it says no, and is not complete");
      verifier.none(saved, containing);
    }
  }

  /** The report of a saved answer. */
  public Report restore(Saved saved) {
    Problem problem = instance.problem();
    Rules rules = instance.rules();
    return new StableSetsReport(
        problem,
        rules,
        containing,
        Restoring.answer(
            saved,
            () ->
                new StableSets(
                    saved.get("sets").items(set -> Restoring.matchings(problem, set)),
                    saved.get("complete").flag()),
            () -> StableSetsReport.readCertificate(problem, rules, saved.get("certificate"))),
        ResultJson.restore(problem, saved, Optional.empty()),
        saved
            .optional("paths")
            .map(all -> all.items(it -> PathJson.read(problem, rules, it)))
            .orElse(List.of()));
  }
}
