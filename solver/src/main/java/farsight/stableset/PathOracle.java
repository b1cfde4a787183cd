package farsight.stableset;

import farsight.engine.Context;
import farsight.engine.PathStrategy;
import farsight.limit.LimitReached;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Exact answers to the path questions of one refinement, and a count of its guesses. */
final class PathOracle {
  private static final int REMEMBERED = 20_000;

  private final Context context;
  private final PathStrategy paths;
  private final long maxGuesses;
  private final Map<List<Matching>, Optional<ImprovingPath>> known = new HashMap<>();
  private long guesses;

  PathOracle(Context context, PathStrategy paths, long maxGuesses) {
    this.context = context;
    this.paths = paths;
    this.maxGuesses = maxGuesses;
  }

  Optional<ImprovingPath> path(Matching from, Matching to) {
    if (known.size() > REMEMBERED) {
      known.clear();
    }
    return known.computeIfAbsent(List.of(from, to), it -> paths.find(context, from, to));
  }

  /** A path that is known or quickly built. Empty proves nothing. */
  Optional<ImprovingPath> easyPath(Matching from, Matching to) {
    return known
        .getOrDefault(List.of(from, to), Optional.empty())
        .or(() -> paths.construct(context, from, to));
  }

  void countGuess() {
    context.budget().report("refinement: " + guesses + " matchings tried");
    if (++guesses > maxGuesses) {
      throw LimitReached.size("refinement did not end within " + maxGuesses + " guesses");
    }
  }
}
