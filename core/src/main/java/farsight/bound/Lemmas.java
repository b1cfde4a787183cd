package farsight.bound;

import farsight.limit.Budget;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Optional;

/** What the lemmas alone can say against a path. */
public final class Lemmas {
  private Lemmas() {}

  /** Why there is no path of at most {@code maxLength} moves, if a lemma shows it. */
  public static Optional<NoPath> refutation(
      Problem problem, Rules rules, Matching from, Matching to, int maxLength) {
    // A path no longer than the horizon is a fully farsighted one.
    if (maxLength <= rules.horizon().orElse(maxLength)) {
      Optional<NoPath> reason = new Closure(problem, rules, from, to).refutation();
      if (reason.isPresent()) {
        return reason;
      }
    }
    LengthBound bound = LengthBound.of(problem, rules, from, to, Budget.unlimited());
    return bound.length() > maxLength
        ? Optional.of(new NoPath.TooShort(bound.length(), bound.argument()))
        : Optional.empty();
  }
}
