package farsight.command.foresight;

import farsight.command.path.Replay;
import farsight.command.query.Instance;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Ledger;
import farsight.command.saved.ProvenanceJson;
import farsight.command.saved.Saved;
import farsight.command.sets.CoveringJson;
import farsight.foresight.Goal;
import farsight.foresight.Scale;
import farsight.path.ImprovingPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.recheck.Origin;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks that the foresight found meets the goal, and refutes afresh every choice below its lower
 * bound.
 */
record ForesightVerifier(ForesightQuery query, Saved saved, Ledger ledger, Origin origin) {
  ForesightVerifier(ForesightQuery query, Saved saved, Ledger ledger) {
    this(
        query,
        saved,
        ledger,
        ProvenanceJson.read(
            saved, query.instance(), test -> samples(query.scale()).anyMatch(test)));
  }

  void run() {
    Scale scale = query.scale();
    if (!saved.saysYes()) {
      saved.forbid(
          "no",
          "horizon",
          "farsighted",
          "count",
          "lowerBound",
          "exact",
          "path",
          "stoppedBy",
          "coverings");
      if (query.goal().from().equals(Optional.of(query.goal().to()))) {
        ledger.log("checked that the two matchings are the same");
      } else {
        requireNoneBelow(scale.most() + 1);
      }
      return;
    }
    Rules rules = rules();
    int lowerBound = saved.get("lowerBound").whole(scale.least());
    boolean exact = saved.get("exact").flag();
    Fault.unless(
        lowerBound <= scale.amount(rules) && exact == (lowerBound == scale.amount(rules)),
        "its \"exact\" contradicts its bounds");
    Fault.unless(
        exact != saved.wasStopped(),
        exact ? "it is both exact and cut short" : "it is not exact, though no limit was met");
    requireMet(inspection(rules));
    requireNoneBelow(lowerBound);
  }

  private Rules rules() {
    if (query.scale() instanceof Scale.Students scale) {
      List<Integer> named = saved.evidence("farsighted").items(it -> it.student(scale.problem()));
      Fault.unless(
          saved.get("count").whole(0) == named.size() && Set.copyOf(named).size() == named.size(),
          "its \"count\" is not that of its farsighted students");
      return scale.withFarsighted(named);
    }
    int horizon = saved.evidence("horizon").whole(1);
    Fault.unless(horizon <= query.scale().most(), "its horizon is longer than the query allows");
    return query.instance().rules().withHorizon(horizon);
  }

  private void requireMet(Inspection inspection) {
    Goal goal = query.goal();
    if (goal.from().isPresent()) {
      saved.forbid("that there is a path", "coverings");
      ImprovingPath path = Replay.of(inspection, saved.evidence("path"));
      Fault.unless(
          path.start().equals(goal.from().get()) && path.end().equals(goal.to()),
          "the path does not join the query's matchings");
    } else {
      saved.forbid("that a matching is stable alone", "path");
      if (CoveringJson.verify(inspection, saved, List.of(List.of(goal.to()))).isEmpty()) {
        Fault.unless(
            isMet(inspection), "the matching is not stable alone under " + inspection.rules());
        inspection.decided("the matching is stable alone under " + inspection.rules());
      }
    }
  }

  private void requireNoneBelow(int bound) {
    for (int amount = query.scale().least(); amount < bound; amount++) {
      query
          .scale()
          .at(amount)
          .forEachOrdered(
              rules -> {
                Inspection inspection = inspection(rules);
                Fault.unless(!isMet(inspection), "less foresight is enough: " + rules);
                inspection.decided("it fails under " + rules);
              });
    }
  }

  private boolean isMet(Inspection inspection) {
    Matching to = query.goal().to();
    return query
        .goal()
        .from()
        .map(from -> inspection.recheck().joins(from, to))
        .orElseGet(() -> inspection.recheck().isStable(List.of(to)));
  }

  /** The answer does not say which method decided which choice, so any that it names may have. */
  private Inspection inspection(Rules rules) {
    Instance instance = query.instance();
    return Inspection.of(instance.analyzer().withRules(rules).context(), origin, ledger);
  }

  /**
   * One choice of rules for each amount. Whether a lemma holds does not depend on which students
   * are myopic.
   */
  private static Stream<Rules> samples(Scale scale) {
    return IntStream.rangeClosed(scale.least(), scale.most())
        .boxed()
        .flatMap(it -> scale.at(it).limit(1));
  }
}
