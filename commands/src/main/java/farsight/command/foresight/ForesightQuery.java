package farsight.command.foresight;

import farsight.answer.Answer;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.query.MatchingField;
import farsight.command.query.Option;
import farsight.command.query.Settings;
import farsight.command.saved.AnswerMapping;
import farsight.command.saved.Codec;
import farsight.command.saved.Codecs;
import farsight.command.saved.Fault;
import farsight.command.saved.Ledger;
import farsight.command.saved.Mapping;
import farsight.command.saved.Subject;
import farsight.command.saved.Verifiable;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Outcome;
import farsight.foresight.Goal;
import farsight.foresight.LeastForesight;
import farsight.foresight.Scale;
import farsight.output.Format;
import farsight.path.Rules;
import java.util.List;
import java.util.Set;

/** How much foresight does a path need, or a matching to be stable alone? */
public record ForesightQuery(Instance instance, Goal goal, Scale scale)
    implements Verifiable<Answer<LeastForesight, Integer>> {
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
  public Answer<LeastForesight, Integer> answer() {
    return instance.analyzer().foresight(goal, scale);
  }

  @Override
  public Outcome outcome(Answer<LeastForesight, Integer> answer) {
    return Outcome.of(answer);
  }

  @Override
  public Answer<LeastForesight, Integer> map(Mapping<Answer<LeastForesight, Integer>> json) {
    AnswerMapping<LeastForesight, Integer> answer = new AnswerMapping<>(json).methods();
    return answer
        .yes(
            it -> found(it, answer),
            goal.from().isPresent() ? new String[] {"coverings", "results"} : new String[] {"path"})
        .no(
            no -> {
              no.words("reason", it -> new ForesightExhibit(this).reason());
              return scale.most();
            },
            "horizon",
            "farsighted",
            "count",
            "lowerBound",
            "exact",
            "path",
            "stoppedBy",
            "coverings",
            "results")
        .answer();
  }

  private LeastForesight found(
      Mapping<LeastForesight> json, AnswerMapping<LeastForesight, Integer> answer) {
    Rules rules;
    if (scale instanceof Scale.Students students) {
      List<Integer> named =
          json.evidence(
              "farsighted", Codecs.of(instance).students(), it -> students.farsighted(it.rules()));
      Fault.unless(Set.copyOf(named).size() == named.size(), "it names a farsighted student twice");
      rules = students.withFarsighted(named);
      json.derived("count", LeastForesight::amount);
    } else {
      rules =
          instance
              .rules()
              .withHorizon(json.evidence("horizon", Codec.whole(1), LeastForesight::amount));
    }
    int lowerBound =
        json.field("lowerBound", Codec.whole(scale.least()), LeastForesight::lowerBound);
    json.derived("exact", LeastForesight::exact);
    Codecs codecs = Codecs.of(instance).under(rules);
    answer.coverings(codecs, List.of(List.of(goal.to()))).results(codecs);
    return new LeastForesight(
        rules,
        scale.amount(rules),
        lowerBound,
        goal.from()
            .map(from -> json.evidence("path", codecs.path(), it -> it.path().orElseThrow())));
  }

  @Override
  public Exhibit exhibit(Answer<LeastForesight, Integer> answer) {
    return new ForesightExhibit(this).of(answer);
  }

  @Override
  public Subject subject() {
    ForesightExhibit words = new ForesightExhibit(this);
    return Subject.of(
        instance,
        words.rulesTried(),
        (scale instanceof Scale.Students
                ? "how many students must be farsighted "
                : "how long must the horizon be, up to " + scale.most() + ", ")
            + words.purpose(instance.words())
            + "?");
  }

  @Override
  public void check(Answer<LeastForesight, Integer> answer, Ledger ledger) {
    new ForesightVerifier(this, answer, ledger).run();
  }
}
