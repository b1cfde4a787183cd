package farsight.analysis;

import farsight.engine.Context;
import farsight.engine.PathBounds;
import farsight.engine.PathStrategy;
import farsight.engine.SatPaths;
import farsight.path.Foresight;
import farsight.path.NoPath;
import farsight.problem.Matching;

/** Better reasons for there being no path than "none was found". */
final class Explanations {
  private Explanations() {}

  /** An invariant, where one can be had within the limits. */
  static NoPath invariant(Context context, Matching from, Matching to, int maxLength) {
    return maxLength == PathBounds.ANY_LENGTH && context.rules().foresight() == Foresight.FULL
        ? PathStrategy.only(SatPaths.method())
            .answer(context, from, to, maxLength, false)
            .ifNo()
            .orElseGet(NoPath.Exhausted::new)
        : new NoPath.Exhausted();
  }

  /** The rules in conflict if the length is bounded, and else an invariant for a bare no. */
  static NoPath fullest(Context context, Matching from, Matching to, int maxLength, NoPath reason) {
    if (maxLength < PathBounds.ANY_LENGTH && !from.equals(to)) {
      return MinimalCore.of(context, from, to, maxLength).<NoPath>map(it -> it).orElse(reason);
    }
    return reason instanceof NoPath.Exhausted ? invariant(context, from, to, maxLength) : reason;
  }
}
