package farsight.command.verify;

import farsight.command.query.Report;
import farsight.command.query.Verdicts;
import farsight.command.saved.Restoring;
import farsight.command.saved.Saved;
import farsight.exhibit.Outcome;
import farsight.json.JsonObject;
import farsight.limit.Limit;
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
public record VerifyReport(
    List<String> questions,
    List<String> checks,
    List<String> unchecked,
    List<String> words,
    boolean independent,
    Optional<String> fault,
    Optional<Limit> stoppedBy)
    implements Report {
  @Override
  public Outcome outcome() {
    return fault.isPresent() ? Outcome.NO : Outcome.of(stoppedBy);
  }

  @Override
  public JsonObject json() {
    JsonObject json =
        JsonObject.of(
                "answer", fault.isPresent() ? "no" : stoppedBy.isPresent() ? "unknown" : "yes")
            .withAll(
                Verdicts.basis(
                    checks.size() == 1 && fault.isEmpty()
                        ? checks.get(0)
                        : "checking the evidence against the query",
                    stoppedBy))
            .with("question", String.join(" ", questions))
            .with("checks", checks)
            .with("unchecked", unchecked)
            .with("uncheckedWords", words)
            .with("independent", independent);
    if (questions.size() > 1) {
      json.put("questions", questions);
    }
    fault.ifPresent(it -> json.put("reason", it));
    return json;
  }

  @Override
  public void text(Page page) {
    page.line(
        fault
            .map(it -> "No: the answer does not hold: " + it + ".")
            .or(() -> stoppedBy.map(Verdicts::unknown))
            .orElse("Yes: verified."));
    page.lines(questions, 5, "", it -> "Question: " + it);
    if (outcome() != Outcome.YES && !checks.isEmpty()) {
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
    if (outcome() == Outcome.YES) {
      page.line(
          independent
              ? "Independent: yes, no check ran what gave the answer."
              : "Independent: no, a check ran code that may have given the answer.");
    }
  }

  /** The report of a saved answer. The first release saved fewer fields. */
  public static VerifyReport restore(Saved saved) {
    return new VerifyReport(
        saved.has("questions")
            ? texts(saved, "questions")
            : saved.optional("question").map(Restoring::text).filter(it -> !it.isEmpty()).stream()
                .toList(),
        texts(saved, "checks"),
        texts(saved, "unchecked"),
        texts(saved, "uncheckedWords"),
        saved.optional("independent").map(Saved::flag).orElse(false),
        saved.get("answer").oneOf("yes", "no", "unknown").equals("no")
            ? Optional.of(Restoring.text(saved.get("reason")))
            : Optional.empty(),
        Restoring.stoppedBy(saved));
  }

  private static List<String> texts(Saved saved, String key) {
    return saved.optional(key).map(it -> it.items(Restoring::text)).orElse(List.of());
  }
}
