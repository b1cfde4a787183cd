package farsight.command.sets;

import farsight.answer.Answer;
import farsight.answer.Violation;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.query.MatchingField;
import farsight.command.query.Option;
import farsight.command.saved.AnswerMapping;
import farsight.command.saved.Codec;
import farsight.command.saved.Codecs;
import farsight.command.saved.Inspection;
import farsight.command.saved.Ledger;
import farsight.command.saved.Mapping;
import farsight.command.saved.Subject;
import farsight.command.saved.Verifiable;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.json.Node;
import farsight.output.Format;
import farsight.problem.Matching;
import farsight.text.Prose;
import farsight.text.ResultWords;
import farsight.text.Words;
import java.util.List;

/** Is this a farsighted stable set? */
public record CheckSetQuery(Instance instance, List<Matching> set)
    implements Verifiable<Answer<List<Matching>, Breach>> {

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
  public Answer<List<Matching>, Breach> answer() {
    Answer<List<Matching>, Violation> answer = instance.analyzer().checkSet(set);
    return answer.map(it -> it, it -> new Breach(it, answer.provenance().obstacle()));
  }

  @Override
  public Outcome outcome(Answer<List<Matching>, Breach> answer) {
    return Outcome.of(answer);
  }

  @Override
  public Answer<List<Matching>, Breach> map(Mapping<Answer<List<Matching>, Breach>> json) {
    Codecs codecs = Codecs.of(instance);
    AnswerMapping<List<Matching>, Breach> answer = new AnswerMapping<>(json).methods();
    json.words("reason", it -> reason(it).line());
    return answer
        .yes(it -> set, "violation", "stoppedBy")
        .no(
            no ->
                no.evidence(
                    "violation", Codec.<Breach>object(it -> Breach.map(codecs, it)), it -> it),
            "coverings",
            "stoppedBy")
        .coverings(codecs, answer.isYes() ? List.of(set) : List.of())
        .results(codecs)
        .answer();
  }

  @Override
  public Exhibit exhibit(Answer<List<Matching>, Breach> answer) {
    Words words = instance.words();
    String finding =
        "this is " + (answer.ifYes().isPresent() ? "" : "not ") + "a farsighted stable set.";
    return Exhibit.of(
            Heading.of(answer, () -> finding, List.of("Rules: " + instance.rules() + ".")),
            Panel.Matchings.members(words, set),
            new Panel.Reason(reason(answer)))
        .with(answer.ifNo().map(it -> it.panel(words, instance.rules())));
  }

  /** What the result says, if one decided, and which condition fails. */
  private Prose reason(Answer<List<Matching>, Breach> answer) {
    return new Prose(
        instance.words(),
        words ->
            Command.join(
                new ResultWords(words).sentences(answer.provenance().setCertificates()),
                answer
                    .ifNo()
                    .map(it -> it.sentences(words, instance.rules(), set))
                    .orElse(List.of())));
  }

  @Override
  public Subject subject() {
    return Subject.of(
        instance,
        "is {"
            + Words.list(set.stream().map(instance.words()::matching).toList(), 4)
            + "} a farsighted stable set?");
  }

  @Override
  public void check(Answer<List<Matching>, Breach> answer, Ledger ledger) {
    SetVerifier verifier =
        SetVerifier.of(
            Inspection.of(instance, answer.provenance(), ledger), answer.provenance(), set);
    answer
        .ifNo()
        .ifPresentOrElse(
            it -> verifier.breach(it, set),
            () -> verifier.requireStable(List.of(set), "the set is stable"));
  }
}
