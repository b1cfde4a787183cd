package farsight.exhibit;

import farsight.answer.Answer;
import farsight.answer.Provenance;
import farsight.lemma.Lemma;
import farsight.limit.Limit;
import farsight.text.Prose;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The lines that every format must show, so that none can word an answer differently: the verdict,
 * the rules, the basis and any limit.
 *
 * @param finding what was found, as it reads after "Yes: " or "No: ", or a sentence of its own
 * @param worded the finding again, if it names matchings that a format may set in its own way
 */
public record Heading(
    Kind kind,
    String finding,
    Optional<Prose> worded,
    List<String> details,
    Optional<Limit> stoppedBy) {
  /** The verdict. A list or a count has none. */
  public enum Kind {
    YES,
    NO,
    UNKNOWN,
    PLAIN
  }

  /** For an exhibit whose panels say all. */
  public static Heading none() {
    return of(Kind.PLAIN, "");
  }

  public static Heading of(Kind kind, String finding) {
    return new Heading(kind, finding, Optional.empty(), List.of(), Optional.empty());
  }

  public static Heading unknown(Limit limit) {
    return of(Kind.UNKNOWN, "").cutShort(Optional.of(limit));
  }

  /**
   * The heading of an answer.
   *
   * @param finding is asked for only if the answer is yes or no
   * @param setting the lines that say what was asked, such as the rules
   */
  public static Heading of(Answer<?, ?> answer, Supplier<String> finding, List<String> setting) {
    if (answer instanceof Answer.Unknown<?, ?> it) {
      return unknown(it.limit())
          .with(setting)
          .with(
              it.established().isEmpty()
                  ? List.of()
                  : List.of("Established: " + it.established() + "."));
    }
    return of(answer.ifYes().isPresent() ? Kind.YES : Kind.NO, finding.get())
        .with(setting)
        .basis(answer.provenance())
        .cutShort(answer.stoppedBy());
  }

  /** The same, for a finding that may name matchings, and these rules in words. */
  public static Heading of(
      Answer<?, ?> answer, Words words, Function<Words, String> finding, String rules) {
    Heading plain = of(answer, () -> finding.apply(words), List.of("Rules: " + rules + "."));
    return plain.kind == Kind.UNKNOWN
        ? plain
        : new Heading(
            plain.kind,
            plain.finding,
            Optional.of(new Prose(words, it -> List.of(finding.apply(it)))),
            plain.details,
            plain.stoppedBy);
  }

  public Heading with(String detail) {
    return with(List.of(detail));
  }

  public Heading with(List<String> more) {
    return new Heading(
        kind, finding, worded, Stream.concat(details.stream(), more.stream()).toList(), stoppedBy);
  }

  /** Also says whose the numbered results are, lest they pass for the source paper's. */
  public Heading basis(Provenance provenance) {
    List<String> cited = provenance.lemmas().stream().map(Lemma::number).toList();
    Heading based = with("Basis: " + provenance.basis() + ".");
    return cited.isEmpty()
        ? based
        : based.with(
            Words.list(cited, cited.size())
                + (cited.size() == 1 ? " is" : " are")
                + " Farsight's own, and proved in its manual.");
  }

  public Heading cutShort(Optional<Limit> limit) {
    return new Heading(kind, finding, worded, details, limit);
  }

  public Outcome outcome() {
    return kind == Kind.NO ? Outcome.NO : Outcome.of(stoppedBy);
  }

  public List<String> lines() {
    return lines(finding);
  }

  /** With the finding in other words. */
  public List<String> lines(String found) {
    List<String> lines = new ArrayList<>(details);
    lines.add(
        0,
        switch (kind) {
          case YES -> "Yes: " + found;
          case NO -> "No: " + found;
          case UNKNOWN, PLAIN -> found;
        });
    stoppedBy.ifPresent(
        limit -> lines.add(kind == Kind.UNKNOWN ? 0 : lines.size(), onLimit(limit.message())));
    lines.remove("");
    return lines;
  }

  /**
   * What even a bare table or figure must say, lest it pass for a whole answer. It is for the
   * reader of a paper, who has no use for the limit's advice on options.
   */
  public List<String> caveat() {
    return stoppedBy.stream()
        .map(
            limit ->
                onLimit(
                    switch (limit.kind()) {
                      case TIME -> "the time ran out";
                      case MEMORY -> "the memory ran out";
                      case SIZE, STEPS -> "the question is too large to decide in full";
                      case INTERRUPTED -> "the work was interrupted";
                    }))
        .toList();
  }

  private String onLimit(String cause) {
    return (kind == Kind.UNKNOWN ? "Unknown: " : "Cut short: ") + cause + ".";
  }
}
