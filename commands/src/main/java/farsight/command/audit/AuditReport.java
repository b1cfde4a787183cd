package farsight.command.audit;

import farsight.audit.Audit;
import farsight.audit.Finding;
import farsight.command.query.BatchLines;
import farsight.command.query.Report;
import farsight.exhibit.Outcome;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.path.RuleSet;
import farsight.problem.Ids;
import farsight.text.Page;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Which of the paper's claims hold, under which rules. */
public record AuditReport(List<Audit.Entry> claims) implements Report {
  @Override
  public Outcome outcome() {
    return Outcome.YES;
  }

  @Override
  public JsonObject json() {
    List<JsonObject> entries = new ArrayList<>();
    for (Audit.Entry claim : claims) {
      JsonObject results = new JsonObject();
      claim.results().forEach((ruleSet, finding) -> results.put(ruleSet.id(), json(finding)));
      entries.add(
          JsonObject.of("id", claim.id())
              .with("statement", claim.statement())
              .with("results", results));
    }
    return JsonObject.of("basis", "direct search and the path checker").with("claims", entries);
  }

  private static JsonObject json(Finding finding) {
    JsonObject json =
        JsonObject.of("verdict", finding.verdict()).with("evidence", finding.evidence());
    finding
        .witness()
        .ifPresent(
            it ->
                json.put(
                    "witness",
                    JsonObject.of("kind", Ids.of(it.kind()))
                        .withAll(BatchLines.setting(it.problem(), it.rules()))
                        .with("matchings", MatchingJson.write(it.problem(), it.matchings()))));
    return json;
  }

  @Override
  public void text(Page page) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.concat(Stream.of("Claim"), Stream.of(RuleSet.values()).map(RuleSet::id)).toList());
    claims.forEach(
        it ->
            rows.add(
                Stream.concat(
                        Stream.of(it.statement()),
                        it.results().values().stream().map(Finding::verdict))
                    .toList()));
    page.table(rows)
        .blank()
        .line(
            "Where claims fail. A matching is the schools of i1, i2, ... in turn, with - for unassigned.");
    for (Audit.Entry claim : claims) {
      List<RuleSet> failing =
          claim.results().entrySet().stream()
              .filter(it -> it.getValue().witness().isPresent())
              .map(Map.Entry::getKey)
              .toList();
      if (!failing.isEmpty()) {
        page.blank().line(claim.statement());
      }
      claim
          .results()
          .forEach(
              (ruleSet, finding) ->
                  finding
                      .witness()
                      .ifPresent(it -> page.line("  " + ruleSet.id() + ": " + finding.evidence())));
    }
  }
}
