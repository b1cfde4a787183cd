package farsight.command.farthest;

import farsight.answer.Answer;
import farsight.answer.Farthest;
import farsight.answer.Farthest.Unreached;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Instance;
import farsight.command.query.MatchingField;
import farsight.command.saved.AnswerMapping;
import farsight.command.saved.Codec;
import farsight.command.saved.Codecs;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Ledger;
import farsight.command.saved.Mapping;
import farsight.command.saved.Subject;
import farsight.command.saved.Verifiable;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.json.JsonObject;
import farsight.output.Format;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.text.NoPathWords;
import farsight.text.Prose;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** How many moves can it take to reach a matching? */
public record FarthestQuery(@Override Instance instance, Matching to)
    implements Verifiable<Answer<Farthest, Unreached>> {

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
  public Answer<Farthest, Unreached> answer() {
    return instance.analyzer().farthest(to);
  }

  @Override
  public Outcome outcome(Answer<Farthest, Unreached> answer) {
    return Outcome.of(answer);
  }

  @Override
  public Answer<Farthest, Unreached> map(Mapping<Answer<Farthest, Unreached>> json) {
    Codecs codecs = Codecs.of(instance);
    AnswerMapping<Farthest, Unreached> answer =
        new AnswerMapping<>(json)
            .methods()
            .yes(it -> found(it, codecs), "certificate")
            .no(
                it -> unreached(it, codecs),
                "path",
                "length",
                "upperBound",
                "exact",
                "counts",
                "stoppedBy",
                "coverings");
    return (answer.isYes() ? answer.bound(codecs).coverings(codecs, List.of(List.of(to))) : answer)
        .results(codecs)
        .answer();
  }

  private static Farthest found(Mapping<Farthest> json, Codecs codecs) {
    json.derived("length", Farthest::length);
    json.derived("exact", Farthest::exact);
    OptionalInt upperBound = json.optionalInt("upperBound", Codec.whole(0), Farthest::upperBound);
    List<Integer> counts =
        json.optional(
                "counts", counts(), it -> Optional.of(it.counts()).filter(all -> !all.isEmpty()))
            .orElse(List.of());
    Optional<Matching> from =
        json.optional("from", codecs.matching(), it -> it.path().map(ImprovingPath::start));
    Optional<ImprovingPath> path = json.optional("path", codecs.path(), Farthest::path);
    Fault.unless(
        path.map(ImprovingPath::start).equals(from), "the path does not begin at \"from\"");
    return new Farthest(path, upperBound, counts);
  }

  /** From each distance to the number of starts that are so far. */
  private static Codec<List<Integer>> counts() {
    return Codec.of(
        counts -> {
          JsonObject json = new JsonObject();
          counts.forEach(it -> json.put(Integer.toString(json.size() + 1), it));
          return json;
        },
        saved ->
            IntStream.rangeClosed(1, saved.keys().size())
                .mapToObj(
                    k ->
                        saved
                            .optional(Integer.toString(k))
                            .orElseThrow(() -> new Fault("its \"counts\" are for other distances"))
                            .whole(0))
                .toList());
  }

  private Unreached unreached(Mapping<Unreached> json, Codecs codecs) {
    Matching from = json.evidence("from", codecs.matching(), Unreached::from);
    json.words("reason", it -> String.join(" ", reason(instance.words(), it)));
    return new Unreached(
        from,
        json.field("certificate", codecs.noPath(), Unreached::reason, new NoPath.Exhausted()));
  }

  @Override
  public Exhibit exhibit(Answer<Farthest, Unreached> answer) {
    Words words = instance.words();
    Optional<ImprovingPath> path = answer.ifYes().flatMap(Farthest::path);
    return Exhibit.of(
            Heading.of(
                answer, words, it -> finding(it.matching(to), answer), instance.rules().toString()))
        .with(
            answer
                .ifYes()
                .map(Farthest::counts)
                .filter(it -> !it.isEmpty())
                .map(FarthestQuery::spread))
        .with(
            path.map(ImprovingPath::start)
                .or(() -> answer.ifNo().map(Unreached::from))
                .map(it -> Panel.Matchings.start(words, it)))
        .with(path.map(it -> new Panel.Steps(words, instance.rules(), it)))
        .with(answer.ifNo().map(no -> new Panel.Reason(new Prose(words, it -> reason(it, no)))));
  }

  private static String finding(String target, Answer<Farthest, Unreached> answer) {
    return answer
        .ifYes()
        .map(
            it ->
                "every other matching has a path to "
                    + target
                    + ", and the farthest needs "
                    + (it.exact() ? "" : "at least ")
                    + Words.count(it.length(), "move")
                    + (it.exact() || it.upperBound().isEmpty()
                        ? "."
                        : " and at most " + it.upperBound().getAsInt() + "."))
        .orElse("some matching has no path to " + target + ".");
  }

  private static Panel spread(List<Integer> counts) {
    return Panel.Remarks.of(
        List.of(
            IntStream.range(0, counts.size())
                .mapToObj(k -> counts.get(k) + " at " + (k + 1))
                .collect(Collectors.joining(", ", "Starts by distance: ", "."))));
  }

  private List<String> reason(Words words, Unreached no) {
    return new NoPathWords(words, instance.rules(), no.from(), to, OptionalInt.empty())
        .sentences(no.reason());
  }

  @Override
  public Subject subject() {
    return Subject.of(
        instance, "how many moves can it take to reach " + instance.words().matching(to) + "?");
  }

  @Override
  public void check(Answer<Farthest, Unreached> answer, Ledger ledger) {
    new FarthestVerifier(Inspection.of(instance, answer.provenance(), ledger), to, answer).run();
  }
}
