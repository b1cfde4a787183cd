package farsight.audit;

import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Optional;

/**
 * The verdict on one claim under one rule set.
 *
 * @param evidence what was computed, in a sentence
 * @param witness shows that the claim fails
 */
public record Finding(String verdict, String evidence, Optional<Witness> witness) {
  static Finding holds(String evidence) {
    return new Finding("holds", evidence, Optional.empty());
  }

  static Finding fails(
      String evidence, Problem problem, Rules rules, Witness.Kind kind, List<Matching> matchings) {
    return new Finding(
        "fails", evidence, Optional.of(new Witness(problem, rules, kind, matchings)));
  }

  /** Matchings of a problem that show a failure. */
  public record Witness(Problem problem, Rules rules, Kind kind, List<Matching> matchings) {
    /** What the matchings are. */
    public enum Kind {
      /** A mechanism's outcome, which is not the one printed. */
      OUTCOME,
      /** A valid path. */
      PATH,
      /** A sequence that the checker refuses. */
      REFUSED_PATH,
      /** Two matchings, with no path of the claimed kind from the first to the second. */
      NO_PATH,
      /** The members of a stable set. */
      STABLE_SET,
      /** Matchings that are each in some stable set. */
      IN_STABLE_SETS
    }
  }
}
