package farsight.stableset;

import farsight.answer.Provenance;
import farsight.certificate.Covering;
import farsight.engine.Context;
import farsight.engine.PathStrategy;
import farsight.limit.LimitReached;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Exact answers to the path questions of one refinement, a count of its guesses, and the evidence
 * for its sets.
 */
final class PathOracle {
  private static final int REMEMBERED = 20_000;

  private final Context context;
  private final PathStrategy paths;
  private final long maxGuesses;
  private final Map<List<Matching>, Optional<ImprovingPath>> known = new HashMap<>();
  private final List<Covering> coverings = new ArrayList<>();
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

  /** Keeps the evidence that every other matching reaches one of the members. */
  void note(List<Matching> members, List<ImprovingPath> paths) {
    coverings.add(new Covering(members, paths));
  }

  /** The refinement, with the evidence noted since this was last asked. */
  Provenance withCoverings(Provenance refinement) {
    Provenance covered = new Provenance.Covered(refinement, List.copyOf(coverings));
    coverings.clear();
    return covered;
  }

  void countGuess() {
    context.budget().report("refinement: " + guesses + " matchings tried");
    if (++guesses > maxGuesses) {
      throw LimitReached.size("refinement did not end within " + maxGuesses + " guesses");
    }
  }
}
