package farsight.command.match;

import farsight.check.WelfareChecker;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Ledger;
import farsight.limit.LimitReached;
import farsight.problem.Problem;
import farsight.property.MechanismResult;
import farsight.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checks an answer to match. The mechanisms run again, and a checker judges their outcomes. */
final class MatchVerifier {
  private MatchVerifier() {}

  static void check(MatchQuery query, Outcomes saved, Ledger ledger) {
    if (saved.results().isEmpty()) {
      Fault.unless(
          saved.stoppedBy().isPresent(), "it has no mechanisms at all, and no limit to blame");
      throw LimitReached.size("the saved answer has no outcome, so there is nothing to verify");
    }
    Outcomes again = query.answer();
    again.stoppedBy().ifPresent(LimitReached::raise);
    Map<String, MechanismResult> left = new LinkedHashMap<>();
    saved.results().forEach(it -> left.put(it.name(), it));
    for (MechanismResult result : again.results()) {
      MechanismResult entry = left.remove(result.name());
      Fault.unless(
          entry != null || saved.stoppedBy().isPresent(), "it leaves out " + result.name());
      if (entry != null) {
        Fault.unless(
            entry.matching().equals(result.matching()),
            result.name()
                + (result.mechanism().isPresent()
                    ? " gives another matching"
                    : " is another matching in the query"));
        judge(query.problem(), entry);
      }
    }
    Fault.unless(left.isEmpty(), "the query does not ask for " + String.join(", ", left.keySet()));
    ledger.log("ran the mechanisms again (not independent)", false);
    ledger.log("checked each outcome's blocking pairs, its efficiency and its improving trade");
  }

  private static void judge(Problem problem, MechanismResult entry) {
    WelfareChecker checker = new WelfareChecker(problem, entry.matching());
    Words words = new Words(problem);
    Inspection.requireSame(
        entry.blockingPairs().stream().map(it -> List.of(it.student(), it.place())).toList(),
        checker.blockingPairs(),
        pair ->
            "the blocking pair of %s and %s for %s"
                .formatted(words.student(pair.get(0)), words.place(pair.get(1)), entry.name()));
    Fault.unless(
        entry.improvingTrade().isEmpty() == checker.isEfficient(),
        "\"paretoEfficient\" is wrong for " + entry.name());
    checker
        .faultOfTrade(entry.improvingTrade())
        .ifPresent(
            fault -> {
              throw new Fault("the \"improvingTrade\" of " + entry.name() + " fails, as " + fault);
            });
  }
}
