package farsight.command.foresight;

import farsight.answer.Answer;
import farsight.command.path.PathJson;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.query.MatchingField;
import farsight.command.query.Option;
import farsight.command.query.Report;
import farsight.command.query.Settings;
import farsight.command.saved.InstanceQuery;
import farsight.command.saved.Ledger;
import farsight.command.saved.Restoring;
import farsight.command.saved.Saved;
import farsight.foresight.Goal;
import farsight.foresight.LeastForesight;
import farsight.foresight.Scale;
import farsight.output.Format;
import farsight.path.Rules;
import farsight.problem.Problem;
import farsight.provenance.Provenance;
import farsight.provenance.Sourced;
import farsight.text.Words;
import java.util.List;

/** How much foresight does a path need, or a matching to be stable alone? */
public record ForesightQuery(@Override Instance instance, Goal goal, Scale scale)
    implements InstanceQuery {
  private static final int USUAL_MAX_HORIZON = 6;
  private static final int GREATEST_MAX_HORIZON = 10_000;
  private static final List<String> MEASURES = List.of("horizon", "students");

  private static final Option BY =
      Option.text(
              "--by",
              "WHAT",
              "horizon for the least horizon, or students for the fewest farsighted students when all others are myopic.")
          .offering(MEASURES)
          .required();
  private static final Option MAX_HORIZON =
      Option.whole("--max-horizon", "K", "The longest horizon to try. The default is 6.");

  public static final Command COMMAND =
      Command.of(
              ForesightQuery::read,
              "How much foresight does a path need, or a matching to be stable alone?",
              MatchingField.HELP)
          .withExamples(
              "farsight foresight examples/example1.json --from da --to ttc --by students")
          .withFormats(Format.LATEX, Format.HTML)
          .withOptions(
              MatchingField.TO.withHelp("The target.").required(),
              MatchingField.FROM.withHelp(
                  "Where the path starts. Without it, every other matching must have a path."),
              BY,
              MAX_HORIZON)
          .withShared(
              Instance.OPTIONS.stream()
                  .map(it -> sought().contains(it) ? it.hidden() : it)
                  .toList());

  /** The options that this command finds values for, and so cannot be given. */
  private static List<Option> sought() {
    return Command.join(List.of(Settings.HORIZON), Settings.MYOPIA_OPTIONS);
  }

  public static ForesightQuery read(Fields fields) {
    for (Option option : sought()) {
      fields.forgetDefault(option);
      fields
          .given(option)
          .filter(it -> !Settings.NONE.equals(it.value()))
          .ifPresent(
              it -> {
                throw it.error(
                    "foresight finds how far the students must look, so it takes no "
                        + option.name());
              });
    }
    Instance instance = Instance.read(fields);
    Goal goal =
        new Goal(
            fields
                .optional(MatchingField.FROM)
                .map(it -> instance.matchings().one(MatchingField.FROM)),
            instance.matchings().one(MatchingField.TO));
    fields.required(BY);
    if (fields.choice(BY, MEASURES, it -> it, "").equals("students")) {
      fields.ignore(MAX_HORIZON);
      return new ForesightQuery(
          instance, goal, new Scale.Students(instance.problem(), instance.rules()));
    }
    int most =
        fields
            .read(MAX_HORIZON, it -> (int) it.whole("the longest horizon", 1, GREATEST_MAX_HORIZON))
            .orElse(USUAL_MAX_HORIZON);
    return new ForesightQuery(instance, goal, new Scale.Horizons(instance.rules(), most));
  }

  @Override
  public Report answer() {
    Sourced<Answer<LeastForesight, Integer>> answer =
        instance.analyzer().decider().foresight(goal, scale);
    return new ForesightReport(
        instance.problem(), instance.rules(), goal, scale, answer.value(), answer.provenance());
  }

  @Override
  public String question() {
    return (scale instanceof Scale.Students
            ? "how many students must be farsighted "
            : "how long must the horizon be ")
        + ForesightReport.purpose(new Words(instance.problem()), goal)
        + "?";
  }

  @Override
  public void verify(Saved saved, Ledger ledger) {
    new ForesightVerifier(this, saved, ledger).run();
  }

  /** The report of a saved answer. */
  public Report restore(Saved saved) {
    return new ForesightReport(
        instance.problem(),
        instance.rules(),
        goal,
        scale,
        Restoring.answer(saved, () -> found(saved), scale::most),
        Provenance.nothing());
  }

  private LeastForesight found(Saved saved) {
    Problem problem = instance.problem();
    Rules rules =
        scale instanceof Scale.Students students
            ? students.withFarsighted(saved.get("farsighted").items(it -> it.student(problem)))
            : instance.rules().withHorizon(saved.get("horizon").whole(1));
    return new LeastForesight(
        rules,
        scale.amount(rules),
        saved.get("lowerBound").whole(0),
        saved.optional("path").map(it -> PathJson.read(problem, rules, it)));
  }
}
