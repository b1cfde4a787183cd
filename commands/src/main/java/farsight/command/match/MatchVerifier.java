package farsight.command.match;

import farsight.check.WelfareChecker;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Ledger;
import farsight.command.saved.Saved;
import farsight.command.sets.ResultJson;
import farsight.json.JsonObject;
import farsight.limit.LimitReached;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.MechanismResult;
import farsight.text.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Checks an answer to match. The mechanisms run again, and a checker judges their outcomes. */
final class MatchVerifier {
  private MatchVerifier() {}

  static void verify(MatchQuery query, Saved saved, Ledger ledger) {
    saved.forbidVerdict();
    Saved entries = saved.get("mechanisms");
    Set<String> extra = new LinkedHashSet<>(entries.peek().object(entries.what()).keySet());
    if (extra.isEmpty()) {
      Fault.unless(saved.namesLimit(), "it has no mechanisms at all, and no limit to blame");
      throw LimitReached.size("the saved answer has no outcome, so there is nothing to verify");
    }
    boolean stopped = saved.wasStopped();
    MatchReport report = query.answer();
    report.stoppedBy().ifPresent(LimitReached::raise);
    for (MechanismResult result : report.results()) {
      String id = result.name();
      Fault.unless(stopped || entries.has(id), "it leaves out " + id);
      if (extra.remove(id)) {
        Saved entry = entries.get(id);
        Fault.unless(
            entry.get("matching").matching(query.problem()).equals(result.matching()),
            id
                + (result.mechanism().isPresent()
                    ? " gives another matching"
                    : " is another matching in the query"));
        judge(query.problem(), result.matching(), entry, id);
        JsonObject rest = report.json(result);
        rest.keySet().removeAll(List.of("matching", "blockingPairs", "improvingTrade"));
        entry.requireSame(rest);
      }
    }
    Fault.unless(extra.isEmpty(), "the query does not ask for " + String.join(", ", extra));
    ledger.log("ran the mechanisms again (not independent)", false);
    ledger.log("checked each outcome's blocking pairs, its efficiency and its improving trade");
  }

  private static void judge(Problem problem, Matching matching, Saved entry, String id) {
    WelfareChecker checker = new WelfareChecker(problem, matching);
    List<List<Integer>> blocking = checker.blockingPairs();
    Fault.unless(entry.get("stable").flag() == blocking.isEmpty(), "\"stable\" is wrong for " + id);
    Fault.unless(
        entry.get("paretoEfficient").flag() == checker.isEfficient(),
        "\"paretoEfficient\" is wrong for " + id);
    Words words = new Words(problem);
    Inspection.requireSame(
        entry
            .get("blockingPairs")
            .items(
                it -> List.of(it.get("student").student(problem), it.get("school").place(problem))),
        blocking,
        pair ->
            "the blocking pair of %s and %s for %s"
                .formatted(words.student(pair.get(0)), words.place(pair.get(1)), id));
    checker
        .faultOfTrade(ResultJson.trade(problem, matching, entry.get("improvingTrade")))
        .ifPresent(
            fault -> {
              throw new Fault("the \"improvingTrade\" of " + id + " fails, as " + fault);
            });
  }
}
