package farsight.command.sets;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.answer.NoStableSet;
import farsight.answer.StableSets;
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
import farsight.command.saved.Inspection;
import farsight.command.saved.Ledger;
import farsight.command.saved.Listings;
import farsight.command.saved.Mapping;
import farsight.command.saved.Subject;
import farsight.command.saved.Verifiable;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Outcome;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import farsight.text.Prose;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which farsighted stable sets hold these matchings? */
public record StableSetsQuery(
    Instance instance, List<Matching> containing, int limit, boolean explain)
    implements Verifiable<Answer<StableSets, Refutation>> {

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
          .withFigures()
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
  public Answer<StableSets, Refutation> answer() {
    return instance
        .analyzer()
        .stableSets(containing, limit)
        .map(
            it -> it,
            no ->
                new Refutation(
                    Optional.of(no),
                    explain && no instanceof NoStableSet.Uncoverable it
                        ? it.covers().stream().flatMap(this::path).toList()
                        : List.of()));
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
        .ifYes()
        .map(FoundPath::path)
        .stream();
  }

  @Override
  public Outcome outcome(Answer<StableSets, Refutation> answer) {
    return Outcome.of(answer);
  }

  @Override
  public Answer<StableSets, Refutation> map(Mapping<Answer<StableSets, Refutation>> json) {
    Codecs codecs = Codecs.of(instance);
    AnswerMapping<StableSets, Refutation> answer = new AnswerMapping<>(json).methods();
    json.derived("count", it -> it.ifYes().map(found -> found.sets().size()).orElse(0));
    boolean complete =
        json.field(
            "complete",
            Codec.flag(),
            it -> it.ifYes().map(StableSets::complete).orElse(it.ifNo().isPresent()));
    boolean partial =
        json.optional(
                "partial",
                Codec.flag(),
                it -> it.ifYes().map(StableSets::partial).filter(yes -> yes))
            .orElse(false);
    List<List<Matching>> sets =
        json.field(
            "sets",
            codecs.set().list(),
            it -> new StableSetsExhibit(instance, containing, it).sets());
    Fault.unless(
        answer.isYes() != sets.isEmpty(),
        answer.isYes() ? "it says yes, and lists no set" : "it says no, and lists a set");
    json.words(
        "reason",
        it ->
            new StableSetsExhibit(instance, containing, it)
                .reasons().stream().map(Prose::line).collect(Collectors.joining(" ")).strip());
    return answer
        .yes(it -> new StableSets(sets, complete, partial), "certificate", "paths")
        .no(
            no -> {
              Fault.unless(complete, "it says no, and is not complete");
              return new Refutation(
                  no.optional("certificate", codecs.noStableSet(), Refutation::argument),
                  no.some("paths", codecs.path(), Refutation::paths));
            },
            "coverings",
            "partial",
            "stoppedBy")
        .results(codecs)
        .coverings(codecs, sets)
        .answer();
  }

  @Override
  public Exhibit exhibit(Answer<StableSets, Refutation> answer) {
    return new StableSetsExhibit(instance, containing, answer).exhibit();
  }

  @Override
  public Subject subject() {
    return Subject.of(
        instance,
        "which farsighted stable sets "
            + (containing.isEmpty()
                ? "are there"
                : "contain "
                    + Words.list(containing.stream().map(instance.words()::matching).toList(), 4))
            + Subject.upTo(limit));
  }

  @Override
  public void check(Answer<StableSets, Refutation> answer, Ledger ledger) {
    StableSets found = answer.ifYes().orElse(new StableSets(List.of(), true, false));
    Listings.check(found.sets(), found.complete(), limit, answer.stoppedBy());
    List<Matching> named =
        Stream.concat(containing.stream(), found.sets().stream().flatMap(List::stream)).toList();
    SetVerifier verifier =
        SetVerifier.of(
            Inspection.of(instance, answer.provenance(), ledger), answer.provenance(), named);
    answer
        .ifNo()
        .ifPresentOrElse(
            it -> verifier.none(it, containing),
            () -> verifier.listed(found, containing, answer.provenance().setCertificates()));
  }
}
