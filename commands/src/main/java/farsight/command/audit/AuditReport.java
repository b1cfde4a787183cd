package farsight.command.audit;

import farsight.audit.Audit;
import farsight.audit.Finding;
import farsight.command.query.BatchLines;
import farsight.command.query.Environment;
import farsight.command.query.Fields;
import farsight.command.query.Report;
import farsight.command.query.Settings;
import farsight.command.saved.Restoring;
import farsight.command.saved.Saved;
import farsight.exhibit.Outcome;
import farsight.input.MatchingJson;
import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.path.RuleSet;
import farsight.problem.Ids;
import farsight.problem.Problem;
import farsight.text.Page;
import java.util.ArrayList;
import java.util.EnumMap;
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

  /** The report of a saved answer. */
  public static AuditReport restore(Saved saved) {
    return new AuditReport(saved.get("claims").items(AuditReport::entry));
  }

  private static Audit.Entry entry(Saved claim) {
    Map<RuleSet, Finding> results = new EnumMap<>(RuleSet.class);
    for (RuleSet ruleSet : RuleSet.values()) {
      Saved finding = claim.get("results").get(ruleSet.id());
      results.put(
          ruleSet,
          new Finding(
              Restoring.text(finding.get("verdict")),
              Restoring.text(finding.get("evidence")),
              finding.optional("witness").map(AuditReport::witness)));
    }
    return new Audit.Entry(
        Restoring.text(claim.get("id")), Restoring.text(claim.get("statement")), results);
  }

  private static Finding.Witness witness(Saved saved) {
    Problem problem = ProblemJson.read(saved.get("problem").value());
    return new Finding.Witness(
        problem,
        Settings.rules(new Fields(saved.value(), Environment.plain()), problem),
        saved.get("kind").oneOf(Finding.Witness.Kind.values()),
        Restoring.matchings(problem, saved.get("matchings")));
  }
}
