package farsight.command.foresight;

import farsight.answer.Answer;
import farsight.command.query.Instance;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Ledger;
import farsight.command.saved.Origins;
import farsight.command.sets.SetVerifier;
import farsight.foresight.Goal;
import farsight.foresight.LeastForesight;
import farsight.foresight.Scale;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.recheck.Origin;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks that the foresight found meets the goal, and refutes afresh every choice below its lower
 * bound.
 */
record ForesightVerifier(
    ForesightQuery query, Answer<LeastForesight, Integer> answer, Ledger ledger, Origin origin) {
  ForesightVerifier(ForesightQuery query, Answer<LeastForesight, Integer> answer, Ledger ledger) {
    this(
        query,
        answer,
        ledger,
        Origins.of(
            answer.provenance(),
            query.instance().engine(),
            test -> samples(query.scale()).anyMatch(test)));
  }

  void run() {
    if (answer.ifYes().isPresent()) {
      found(answer.ifYes().get());
    } else if (query.goal().from().equals(Optional.of(query.goal().to()))) {
      ledger.log("checked that the two matchings are the same");
    } else {
      requireNoneBelow(query.scale().most() + 1);
    }
  }

  private void found(LeastForesight found) {
    Goal goal = query.goal();
    Fault.unless(
        found.amount() <= query.scale().most(), "its horizon is longer than the query allows");
    Fault.unless(found.lowerBound() <= found.amount(), "its lower bound exceeds what it found");
    Inspection.requireExactOrStopped(found.exact(), answer);
    found
        .path()
        .ifPresentOrElse(
            path -> {
              ledger.replayed(path);
              Fault.unless(
                  goal.from().equals(Optional.of(path.start())) && path.end().equals(goal.to()),
                  "the path does not join the query's matchings");
            },
            () ->
                SetVerifier.of(inspection(found.rules()), answer.provenance(), List.of(goal.to()))
                    .requireStable(
                        List.of(List.of(goal.to())),
                        "the matching is stable alone under " + found.rules()));
    requireNoneBelow(found.lowerBound());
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
