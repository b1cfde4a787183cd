package farsight.engine;

import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.provenance.Provenance;
import java.util.List;
import java.util.Optional;

/** Explicit search among all the matchings, with no solver. */
public final class DirectPaths implements PathMethod {
  public static final Provenance SEARCH =
      new Provenance.Search(Provenance.Encoding.DIRECT, "direct search");

  /** The search compares pairs of matchings, so more than this would take minutes. */
  public static final int MAX_MATCHINGS = 50_000;

  @Override
  public void settle(PathBounds bounds) {
    Context context = bounds.context();
    MatchingSpace space = MatchingSpace.of(context.problem(), MAX_MATCHINGS);
    int longest = bounds.longestWanted();
    Optional<List<Matching>> path =
        new PathSearch(space, context.rules(), context.budget())
            .shortest(space.indexOf(bounds.from()), space.indexOf(bounds.to()), longest);
    if (path.isPresent()) {
      bounds.found(path.get(), SEARCH);
      bounds.boundBelow(path.get().size() - 1, SEARCH);
    } else if (longest == PathBounds.ANY_LENGTH) {
      bounds.refute(new NoPath.Exhausted(), SEARCH);
    } else {
      bounds.boundBelow(longest + 1, SEARCH);
    }
  }
}
