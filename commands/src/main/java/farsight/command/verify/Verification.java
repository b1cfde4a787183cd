package farsight.command.verify;

import farsight.command.saved.Codec;
import farsight.command.saved.Mapping;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Panel;
import farsight.limit.Limit;
import farsight.problem.Ids;
import farsight.text.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Whether saved answers hold.
 *
 * @param questions what each of them answers, as far as they were read
 * @param checks what was done, in order, up to the fault or the limit
 * @param unchecked the fields that are not in words, and that no check covered
 * @param words the fields in words, which are never checked
 * @param independent whether no check ran what gave the answer
 */
public record Verification(
    List<String> questions,
    List<String> checks,
    List<String> unchecked,
    List<String> words,
    boolean independent,
    Optional<String> fault,
    Optional<Limit> stoppedBy) {
  Heading heading() {
    return fault
        .map(it -> Heading.of(Heading.Kind.NO, "the answer does not hold: " + it + "."))
        .or(() -> stoppedBy.map(Heading::unknown))
        .orElse(Heading.of(Heading.Kind.YES, "verified."));
  }

  /** The first release saved fewer fields. */
  static Verification map(Mapping<Verification> json) {
    Codec<List<String>> texts = Codec.text().list();
    json.derived("answer", it -> Ids.of(it.heading().kind()));
    json.words(
        "basis",
        it ->
            it.checks.size() == 1 && it.fault.isEmpty()
                ? it.checks.get(0)
                : "checking the evidence against the query");
    Optional<Limit> stoppedBy = json.stoppedBy(Verification::stoppedBy);
    String question =
        json.field("question", Codec.text(), it -> String.join(" ", it.questions), "");
    List<String> checks = json.field("checks", texts, Verification::checks, List.of());
    List<String> unchecked = json.field("unchecked", texts, Verification::unchecked, List.of());
    List<String> words = json.field("uncheckedWords", texts, Verification::words, List.of());
    boolean independent = json.field("independent", Codec.flag(), Verification::independent, false);
    List<String> questions =
        json.optional(
                "questions", texts, it -> Optional.of(it.questions).filter(all -> all.size() > 1))
            .orElse(question.isEmpty() ? List.of() : List.of(question));
    return new Verification(
        questions,
        checks,
        unchecked,
        words,
        independent,
        json.optional("reason", Codec.text(), Verification::fault),
        stoppedBy);
  }

  Exhibit exhibit() {
    return Exhibit.of(heading(), new Panel.Remarks(this::account));
  }

  private void account(Page page) {
    boolean verified = heading().kind() == Heading.Kind.YES;
    page.lines(questions, 5, "", it -> "Question: " + it);
    if (!verified && !checks.isEmpty()) {
      page.line("Before that:");
    }
    page.lines(checks, 30, "  - ", it -> it);
    if (fault.isEmpty()) {
      List<String> left = new ArrayList<>();
      if (!unchecked.isEmpty()) {
        left.add(page.list(unchecked, 10));
      }
      if (!words.isEmpty()) {
        left.add("the words in " + page.list(words, 10) + ", since verify reads no words");
      }
      page.line("Unchecked: " + (left.isEmpty() ? "nothing" : String.join("; ", left)) + ".");
    }
    if (verified) {
      page.line(
          independent
              ? "Independent: yes, no check ran what gave the answer."
              : "Independent: no, a check ran code that may have given the answer.");
    }
  }
}
