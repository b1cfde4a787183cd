package farsight.conjecture;

import farsight.answer.Answer;
import farsight.answer.Farthest;
import farsight.answer.FoundPath;
import farsight.answer.Violation;
import farsight.ask.EngineFacts;
import farsight.engine.Context;
import farsight.engine.PathBounds;
import farsight.limit.LimitReached;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import farsight.property.Stability;
import farsight.stableset.PartialListing;
import farsight.stableset.Strategy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Finds the witness against a named claim that fails, with its certificate. It is empty if the
 * claim holds after all. Each search may throw {@link LimitReached}.
 */
record Refutations(Context context, Strategy strategy) {
  Optional<Witness> against(StandardClaim claim) {
    Problem problem = context.problem();
    Matching outcome = claim.outcome(problem);
    return switch (claim.kind()) {
      case SINGLETON, WITHIN -> unreached(outcome, claim.maxLength());
      case IN_STABLE_SET -> noSet(List.of(outcome));
      case UNIQUE ->
          unreached(outcome, claim.maxLength()).or(() -> setThat(it -> !it.contains(outcome)));
      case EXISTS -> noSet(List.of());
      case ALL_SINGLETONS -> setThat(it -> it.size() > 1);
      case STABLE ->
          Stability.blockingPairs(problem, outcome).stream().findFirst().map(Witness.Blocked::new);
      case EFFICIENT -> Efficiency.improvement(problem, outcome).map(Witness.Dominated::new);
      case STRATEGY_PROOF -> Manipulation.find(claim, problem, outcome, context.budget());
    };
  }

  private Optional<Witness> unreached(Matching outcome, int maxLength) {
    return strategy
        .checkSet(context, List.of(outcome))
        .ifNo()
        .map(it -> ((Violation.Uncovered) it).matching())
        .or(() -> maxLength == PathBounds.ANY_LENGTH ? Optional.empty() : farthest(outcome))
        .flatMap(
            start -> {
              Answer<FoundPath, NoPath> answer =
                  strategy.paths().answer(context, start, outcome, maxLength, false);
              answer.stoppedBy().ifPresent(LimitReached::raise);
              return answer.ifNo().map(reason -> new Witness.Unreached(start, reason));
            });
  }

  private Optional<Matching> farthest(Matching outcome) {
    Answer<Farthest, Farthest.Unreached> answer = strategy.farthest(context, outcome);
    answer.stoppedBy().filter(it -> answer.ifYes().isEmpty()).ifPresent(LimitReached::raise);
    return answer.ifYes().flatMap(Farthest::path).map(ImprovingPath::start);
  }

  private Optional<Witness> noSet(List<Matching> required) {
    return strategy.stableSets(context, required, new PartialListing<>(1)).map(Witness.NoSet::new);
  }

  private Optional<Witness> setThat(Predicate<List<Matching>> test) {
    List<Witness> found = new ArrayList<>();
    new EngineFacts(context, strategy, method -> {})
        .anySet(it -> test.test(it) && found.add(new Witness.OtherSet(it)));
    return found.stream().findFirst();
  }
}
