package farsight.command.sets;

import farsight.answer.Answer;
import farsight.answer.Violation;
import farsight.command.path.CertificateJson;
import farsight.command.path.PathJson;
import farsight.command.query.Report;
import farsight.command.query.Verdicts;
import farsight.command.saved.ProvenanceJson;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.provenance.Provenance;
import farsight.text.MatchingsText;
import farsight.text.NoPathWords;
import farsight.text.NoStableSetWords;
import farsight.text.Page;
import farsight.text.PathText;
import farsight.text.Prose;
import farsight.text.ResultWords;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Whether a set of matchings is a farsighted stable set. */
public record CheckSetReport(
    Problem problem,
    Rules rules,
    List<Matching> set,
    Answer<List<Matching>, Violation> answer,
    Provenance provenance)
    implements Report {
  private static final String UNCOVERED =
      "External stability fails: a matching outside the set has a path to no member.";

  @Override
  public Outcome outcome() {
    return Outcome.of(answer);
  }

  @Override
  public JsonObject json() {
    JsonObject json = Verdicts.json(answer).withAll(ProvenanceJson.write(provenance));
    String reason = prose(new Words(problem)).line();
    if (!reason.isEmpty()) {
      json.with("reason", reason);
    }
    if (answer instanceof Answer.No<List<Matching>, Violation> no) {
      if (no.reason() instanceof Violation.Joined it) {
        json.with(
            "violation",
            JsonObject.of("kind", "internal")
                .with("path", PathJson.write(problem, rules, it.path())));
      } else if (no.reason() instanceof Violation.Uncovered it) {
        json.with(
            "violation",
            JsonObject.of("kind", "external")
                .with("matching", MatchingJson.write(problem, it.matching()))
                .withAll(
                    provenance
                        .obstacle()
                        .map(
                            why ->
                                JsonObject.of("certificate", CertificateJson.write(problem, why)))
                        .orElseGet(JsonObject::new)));
      }
    }
    if (answer instanceof Answer.Yes) {
      json.withAll(CoveringJson.fields(problem, rules, provenance, List.of(set)));
    }
    return json.withAll(ResultJson.fields(problem, provenance));
  }

  /** What the result says, if one decided, and which condition fails. */
  private Prose prose(Words words) {
    return new Prose(words, this::reason);
  }

  private List<String> reason(Words words) {
    List<String> sentences =
        new ArrayList<>(new ResultWords(words).sentences(provenance.setCertificates()));
    if (answer instanceof Answer.No<List<Matching>, Violation> no) {
      sentences.add(
          no.reason() instanceof Violation.Joined it
              ? NoStableSetWords.joined(words, it.path())
              : UNCOVERED);
      if (no.reason() instanceof Violation.Uncovered it) {
        provenance
            .obstacle()
            .ifPresent(
                reason ->
                    sentences.addAll(
                        new NoPathWords(
                                words, rules, it.matching(), set.get(0), OptionalInt.empty())
                            .sentences(reason)));
      }
    }
    return sentences;
  }

  @Override
  public void text(Page page) {
    Words words = new Words(problem);
    page.lines(verdict());
    MatchingsText.write(page.blank(), words, set, k -> "member");
    prose(words).write(page);
    if (answer instanceof Answer.No<List<Matching>, Violation> no) {
      if (no.reason() instanceof Violation.Joined it) {
        new PathText(page.blank(), words, rules, it.path()).write();
      } else if (no.reason() instanceof Violation.Uncovered it) {
        MatchingsText.write(page.blank(), words, List.of(it.matching()), k -> "outside");
      }
    }
  }

  @Override
  public List<String> verdict() {
    return Verdicts.heading(
        answer instanceof Answer.Yes
            ? "Yes: this is a farsighted stable set."
            : "No: this is not a farsighted stable set.",
        rules,
        answer);
  }

  @Override
  public List<Panel> panels(boolean full) {
    Words words = new Words(problem);
    List<Panel> panels = new ArrayList<>(List.of(Panel.Matchings.sets(words, List.of(set))));
    panels.add(new Panel.Reason(prose(words)));
    if (answer instanceof Answer.No<List<Matching>, Violation> no) {
      if (no.reason() instanceof Violation.Joined it) {
        panels.add(new Panel.Steps(words, rules, it.path()));
      } else if (no.reason() instanceof Violation.Uncovered it) {
        panels.add(Panel.Matchings.of(words, "outside", it.matching()));
      }
    }
    return panels;
  }
}
