package farsight.command.saved;

import farsight.answer.Answer;
import farsight.answer.Provenance;
import farsight.bound.LengthBound;
import farsight.certificate.Covering;
import farsight.certificate.SetCertificate;
import farsight.limit.Limit;
import farsight.problem.Matching;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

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
    this(json, json.field("answer", Codec.id(Word.values()), AnswerMapping::word));
  }

  /** For a question that is no yes or no. Its answer is a yes that does not say so, or unknown. */
  public static <W, R> AnswerMapping<W, R> withoutVerdict(Mapping<Answer<W, R>> json) {
    Optional<Word> word =
        json.optional(
            "answer",
            Codec.id(Word.values()),
            it -> Optional.of(word(it)).filter(said -> said != Word.YES));
    Fault.unless(
        word.orElse(Word.UNKNOWN) == Word.UNKNOWN,
        "it says yes or no to a question that has neither");
    return new AnswerMapping<>(json, word.orElse(Word.YES));
  }

  private static Word word(Answer<?, ?> answer) {
    return answer.ifYes().isPresent()
        ? Word.YES
        : answer.ifNo().isPresent() ? Word.NO : Word.UNKNOWN;
  }

  private AnswerMapping(Mapping<Answer<W, R>> json, Word word) {
    this.json = json;
    this.word = word;
    basis = json.field("basis", Codec.text(), Answer::basis, "");
    stoppedBy = json.stoppedBy(Answer::stoppedBy);
    established = json.optional("established", Codec.text(), AnswerMapping::established).orElse("");
  }

  private static Optional<String> established(Answer<?, ?> answer) {
    return answer instanceof Answer.Unknown<?, ?> it && !it.established().isEmpty()
        ? Optional.of(it.established())
        : Optional.empty();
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
        json.some("coverings", codecs.covering(), it -> of(sets, it.provenance().coverings()));
    return this;
  }

  private static List<Covering> of(List<List<Matching>> sets, List<Covering> all) {
    Map<Set<Matching>, Covering> bySet = new HashMap<>();
    all.forEach(it -> bySet.putIfAbsent(Set.copyOf(it.members()), it));
    return sets.stream().flatMap(set -> Stream.ofNullable(bySet.get(Set.copyOf(set)))).toList();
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
