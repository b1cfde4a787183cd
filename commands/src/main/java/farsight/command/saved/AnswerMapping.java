package farsight.command.saved;

import farsight.answer.Answer;
import farsight.answer.Provenance;
import farsight.bound.LengthBound;
import farsight.certificate.Covering;
import farsight.certificate.SetCertificate;
import farsight.limit.Limit;
import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * The fields of an {@link Answer}, in the order of the calls. The verdict, the basis and any limit
 * come first, and {@link #answer} comes last.
 *
 * @param <W> the witness of a yes
 * @param <R> the reason for a no
 */
public final class AnswerMapping<W, R> {
  private enum Word {
    YES,
    NO,
    UNKNOWN
  }

  private final Mapping<Answer<W, R>> json;
  private final Word word;
  private final String basis;
  private final Optional<Limit> stoppedBy;
  private final String established;
  private List<Provenance> methods = List.of();
  private List<SetCertificate> results = List.of();
  private Optional<LengthBound> bound = Optional.empty();
  private List<Covering> coverings = List.of();
  private Optional<W> witness = Optional.empty();
  private Optional<R> reason = Optional.empty();

  public AnswerMapping(Mapping<Answer<W, R>> json) {
    this.json = json;
    word =
        json.field(
            "answer",
            Codec.id(Word.values()),
            it ->
                it.ifYes().isPresent() ? Word.YES : it.ifNo().isPresent() ? Word.NO : Word.UNKNOWN);
    basis = json.field("basis", Codec.text(), Answer::basis, "");
    stoppedBy = json.stoppedBy(Answer::stoppedBy);
    established =
        json.optional(
                "established",
                Codec.text(),
                it ->
                    it instanceof Answer.Unknown<W, R> unknown && !unknown.established().isEmpty()
                        ? Optional.of(unknown.established())
                        : Optional.empty())
            .orElse("");
  }

  /** The "provenance", which every answer about one problem has. */
  public AnswerMapping<W, R> methods() {
    methods = MethodsJson.map(json.part(Answer::provenance));
    return this;
  }

  public boolean isYes() {
    return word == Word.YES;
  }

  /** The fields of a yes, which may have none of those that are named. */
  public AnswerMapping<W, R> yes(Function<Mapping<W>, W> fields, String... forbidden) {
    if (word == Word.YES) {
      witness = Optional.of(fields.apply(json.part(it -> it.ifYes().orElseThrow())));
      json.forbid("says yes", forbidden);
    }
    return this;
  }

  /** The fields of a no, which may have none of those that are named. */
  public AnswerMapping<W, R> no(Function<Mapping<R>, R> fields, String... forbidden) {
    if (word == Word.NO) {
      json.forbid("says no", forbidden);
      reason = Optional.of(fields.apply(json.part(it -> it.ifNo().orElseThrow())));
    }
    return this;
  }

  /** The certificate of a lemma on length, if one took part. */
  public AnswerMapping<W, R> bound(Codecs codecs) {
    bound = json.optional("bound", codecs.bound(), it -> it.provenance().lengthBound());
    return this;
  }

  /** The certificates of the results on stable sets, if any took part. */
  public AnswerMapping<W, R> results(Codecs codecs) {
    results =
        json.some("results", codecs.setCertificate(), it -> it.provenance().setCertificates());
    return this;
  }

  /** For each of these sets that refinement found stable, the paths that show it. */
  public AnswerMapping<W, R> coverings(Codecs codecs, List<List<Matching>> sets) {
    coverings =
        json.some(
            "coverings",
            codecs.covering(),
            answer -> {
              List<Covering> all = answer.provenance().coverings();
              return sets.stream()
                  .flatMap(
                      set ->
                          all.stream()
                              .filter(it -> Set.copyOf(it.members()).equals(Set.copyOf(set)))
                              .limit(1))
                  .toList();
            });
    return this;
  }

  public Answer<W, R> answer() {
    Provenance provenance = new Provenance.Stored(basis, methods, results, bound, coverings);
    return switch (word) {
      case YES -> new Answer.Yes<>(witness.orElseThrow(), provenance, stoppedBy);
      case NO -> new Answer.No<>(reason.orElseThrow(), provenance);
      case UNKNOWN ->
          new Answer.Unknown<>(
              stoppedBy.orElseThrow(() -> new Fault("it is unknown, and has no limit to blame")),
              established,
              provenance);
    };
  }
}
