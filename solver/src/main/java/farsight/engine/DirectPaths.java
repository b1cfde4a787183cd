package farsight.engine;

import farsight.answer.Provenance;
import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.limit.Tuning;
import farsight.path.NoPath;
import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;

/** Explicit search among all the matchings, with no solver. */
public final class DirectPaths {
  public static final Provenance SEARCH =
      new Provenance.Search(Provenance.Encoding.DIRECT, "direct search");

  private DirectPaths() {}

  public static Method<PathBounds> method() {
    return Method.of("direct search", DirectPaths::settle);
  }

  private static void settle(PathBounds bounds) {
    Context context = bounds.context();
    MatchingSpace space = MatchingSpace.of(context.problem(), Tuning.MOST_FOR_PATHS.usual());
    int longest = bounds.longestWanted();
    PathSearch search = new PathSearch(space, context.rules(), context.budget());
    int from = space.indexOf(bounds.from());
    int to = space.indexOf(bounds.to());
    // Without a horizon the first path found is a shortest one. With one, showing that costs more.
    boolean shortest = bounds.wantsShortest() || context.rules().foresight().isMemoryless();
    Optional<List<Matching>> path =
        shortest ? search.shortest(from, to, longest) : search.any(from, to, longest);
    if (path.isPresent()) {
      bounds.found(path.get(), SEARCH);
      bounds.boundBelow(
          shortest
              ? path.get().size() - 1
              : Math.min(path.get().size() - 2, context.rules().longestSight()) + 1,
          SEARCH);
    } else if (longest == PathBounds.ANY_LENGTH) {
      bounds.refute(new NoPath.Exhausted(), SEARCH);
    } else {
      bounds.boundBelow(longest + 1, SEARCH);
    }
  }
}
