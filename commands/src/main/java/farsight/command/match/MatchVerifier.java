package farsight.command.match;

import farsight.answer.Listing;
import farsight.command.saved.Fault;
import farsight.command.saved.Saved;
import farsight.command.sets.SetVerifier;
import farsight.command.sets.StableMatchingsQuery;
import farsight.direct.MatchingSpace;
import farsight.engine.DirectPaths;
import farsight.json.Node;
import farsight.limit.LimitReached;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.MechanismResult;
import farsight.property.Stability;
import farsight.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Rechecks answers about mechanisms and ordinary stability. */
public final class MatchVerifier {
  private MatchVerifier() {}

  public static void match(MatchQuery query, Saved saved) {
    MatchReport report = query.answer();
    report
        .stoppedBy()
        .ifPresent(
            limit -> {
              throw new LimitReached(limit);
            });
    Map<String, Node> stated =
        new LinkedHashMap<>(saved.get("mechanisms").object("\"mechanisms\""));
    for (MechanismResult result : report.results()) {
      String id = result.mechanism().id();
      Node entry = stated.remove(id);
      if (entry == null) {
        Fault.unless(saved.optional("stoppedBy").isPresent(), "it leaves out " + id);
        continue;
      }
      Fault.unless(
          Saved.matching(query.problem(), entry.get(id, "matching")).equals(result.matching()),
          id + " gives another matching");
      requireVerdict(entry, id, "stable", result.blockingPairs().isEmpty());
      requireVerdict(entry, id, "paretoEfficient", result.improvingTrade().isEmpty());
    }
    Fault.unless(
        stated.isEmpty(), "the query does not ask for " + String.join(", ", stated.keySet()));
    saved
        .log()
        .accept("ran the mechanisms again, and tested their outcomes for stability and efficiency");
  }

  private static void requireVerdict(Node entry, String id, String key, boolean holds) {
    Fault.unless(
        Objects.equals(entry.get(id, key).value(), holds), "\"" + key + "\" is wrong for " + id);
  }

  public static void stableMatchings(StableMatchingsQuery query, Saved saved) {
    Problem problem = query.problem();
    Words words = new Words(problem);
    List<Matching> listed = saved.listed("matchings", it -> Saved.matching(problem, it));
    listed.forEach(
        it -> Fault.unless(Stability.holds(problem, it), words.matching(it) + " is not stable"));
    saved.log().accept("checked directly that each listed matching is stable");
    if (!saved.flag("complete")) {
      return;
    }
    if (MatchingSpace.fits(problem, DirectPaths.MAX_MATCHINGS)) {
      MatchingSpace space = MatchingSpace.of(problem, DirectPaths.MAX_MATCHINGS);
      SetVerifier.requireSame(
          listed,
          space.matchings(space.all()).stream().filter(it -> Stability.holds(problem, it)).toList(),
          words::matching);
      saved.log().accept("decided afresh, by testing every matching, that these are all");
      return;
    }
    Listing listing = query.analyzer().stableMatchings(Integer.MAX_VALUE);
    listing
        .stoppedBy()
        .ifPresent(
            limit -> {
              throw new LimitReached(limit);
            });
    SetVerifier.requireSame(listed, listing.matchings(), words::matching);
    saved.log().accept("decided afresh, with the SAT solver again, that these are all");
  }
}
