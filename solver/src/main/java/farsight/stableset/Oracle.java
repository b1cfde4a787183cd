package farsight.stableset;

import farsight.engine.Context;
import farsight.engine.PathMethod;
import farsight.limit.LimitReached;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import java.util.Optional;

/** Exact answers to the path questions of one refinement, and a count of its guesses. */
final class Oracle {
  private final Context context;
  private final PathMethod paths;
  private final long maxGuesses;
  private long guesses;

  Oracle(Context context, PathMethod paths, long maxGuesses) {
    this.context = context;
    this.paths = paths;
    this.maxGuesses = maxGuesses;
  }

  Optional<ImprovingPath> path(Matching from, Matching to) {
    return paths.find(context, from, to);
  }

  void countGuess() {
    context.budget().report("refinement: " + guesses + " matchings tried");
    if (++guesses > maxGuesses) {
      throw LimitReached.size("refinement did not end within " + maxGuesses + " guesses");
    }
  }
}
