package farsight.report;

import farsight.answer.Answer;
import farsight.answer.Violation;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.text.MatchingsText;
import farsight.text.NoStableSetWords;
import farsight.text.Page;
import farsight.text.PathText;
import farsight.text.Words;
import java.util.List;

/** Whether a set of matchings is a farsighted stable set. */
public record CheckSetReport(
    Problem problem, Rules rules, List<Matching> set, Answer<List<Matching>, Violation> answer)
    implements Report {
  private static final String UNCOVERED =
      "External stability fails: a matching outside the set has a path to no member.";

  @Override
  public Outcome outcome() {
    return Outcome.of(answer);
  }

  @Override
  public JsonObject json() {
    JsonObject json = Verdicts.json(answer);
    if (answer instanceof Answer.No<List<Matching>, Violation> no) {
      if (no.reason() instanceof Violation.Joined it) {
        json.with("reason", NoStableSetWords.joined(new Words(problem), it.path()))
            .with(
                "violation",
                JsonObject.of("kind", "internal").with("path", PathJson.write(problem, it.path())));
      } else if (no.reason() instanceof Violation.Uncovered it) {
        json.with("reason", UNCOVERED)
            .with(
                "violation",
                JsonObject.of("kind", "external")
                    .with("matching", MatchingJson.write(problem, it.matching())));
      }
    }
    return json;
  }

  @Override
  public void text(Page page) {
    Words words = new Words(problem);
    Verdicts.text(
        page,
        answer instanceof Answer.Yes
            ? "Yes: this is a farsighted stable set."
            : "No: this is not a farsighted stable set.",
        rules,
        answer);
    MatchingsText.write(page.blank(), words, set, k -> "member");
    if (answer instanceof Answer.No<List<Matching>, Violation> no) {
      if (no.reason() instanceof Violation.Joined it) {
        page.blank().line(NoStableSetWords.joined(words, it.path()));
        new PathText(page.blank(), words, rules, it.path()).write();
      } else if (no.reason() instanceof Violation.Uncovered it) {
        page.blank().line(UNCOVERED);
        MatchingsText.write(page.blank(), words, List.of(it.matching()), k -> "outside");
      }
    }
  }
}
