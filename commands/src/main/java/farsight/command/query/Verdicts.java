package farsight.command.query;

import farsight.answer.Answer;
import farsight.json.JsonObject;
import farsight.limit.Limit;
import farsight.path.Rules;
import farsight.problem.Ids;
import farsight.text.Page;
import java.util.List;
import java.util.Optional;

/** The parts that the reports of all queries share. */
public final class Verdicts {
  private Verdicts() {}

  public static JsonObject json(Answer<?, ?> answer) {
    String verdict =
        answer instanceof Answer.Yes ? "yes" : answer instanceof Answer.No ? "no" : "unknown";
    JsonObject json =
        JsonObject.of("answer", verdict).withAll(basis(answer.basis(), answer.stoppedBy()));
    if (answer instanceof Answer.Unknown<?, ?> unknown && !unknown.established().isEmpty()) {
      json.put("established", unknown.established());
    }
    return json;
  }

  public static JsonObject basis(String basis, Optional<Limit> stoppedBy) {
    JsonObject json = JsonObject.of("basis", basis);
    stoppedBy.ifPresent(
        limit ->
            json.put(
                "stoppedBy",
                JsonObject.of("kind", Ids.of(limit.kind())).with("message", limit.message())));
    return json;
  }

  /** The first lines of a text: the verdict, the rules in force, and what it rests on. */
  public static void text(Page page, String verdict, Rules rules, Answer<?, ?> answer) {
    if (answer instanceof Answer.Unknown<?, ?> unknown) {
      page.line("Unknown: " + unknown.limit().message() + ".").line("Rules: " + rules + ".");
      if (!unknown.established().isEmpty()) {
        page.line("Established: " + unknown.established() + ".");
      }
    } else {
      page.line(verdict).line("Rules: " + rules + ".");
      text(page, answer.basis(), answer.stoppedBy());
    }
  }

  public static void text(Page page, String basis, Optional<Limit> stoppedBy) {
    page.line("Basis: " + basis + ".");
    stoppedBy.ifPresent(limit -> page.line("Cut short: " + limit.message() + "."));
  }

  /** Sentences after one that ends in a colon are a list. */
  public static void reason(Page page, List<String> sentences) {
    if (sentences.isEmpty()) {
      return;
    }
    boolean list = sentences.get(0).endsWith(":");
    page.blank()
        .line(sentences.get(0))
        .lines(sentences.subList(1, sentences.size()), 40, list ? "  - " : "", it -> it);
  }
}
