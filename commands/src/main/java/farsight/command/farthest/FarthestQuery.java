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
import farsight.exhibit.Outcome;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** How many moves can it take to reach a matching? */
public record FarthestQuery(Instance instance, Matching to)
    implements Verifiable<Answer<Farthest, Unreached>> {

  public static final Command COMMAND =
      Command.of(
              FarthestQuery::read,
              "How many moves can it take to reach a matching?",
              MatchingField.HELP)
          .withExamples("farsight farthest examples/example1.json --to ttc")
          .withFigures()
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
    return Codec.whole(0)
        .byKey(Codec.text())
        .as(
            FarthestQuery::inOrder,
            counts -> {
              Map<String, Integer> all = new LinkedHashMap<>();
              counts.forEach(it -> all.put(Integer.toString(all.size() + 1), it));
              return all;
            });
  }

  private static List<Integer> inOrder(Map<String, Integer> counts) {
    List<String> keys =
        IntStream.rangeClosed(1, counts.size()).mapToObj(Integer::toString).toList();
    Fault.unless(counts.keySet().containsAll(keys), "its \"counts\" are for other distances");
    return keys.stream().map(counts::get).toList();
  }

  private Unreached unreached(Mapping<Unreached> json, Codecs codecs) {
    Matching from = json.evidence("from", codecs.matching(), Unreached::from);
    json.words(
        "reason", it -> String.join(" ", new FarthestExhibit(instance, to).reason(it).plain()));
    return new Unreached(
        from,
        json.field("certificate", codecs.noPath(), Unreached::reason, new NoPath.Exhausted()));
  }

  @Override
  public Exhibit exhibit(Answer<Farthest, Unreached> answer) {
    return new FarthestExhibit(instance, to).of(answer);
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
