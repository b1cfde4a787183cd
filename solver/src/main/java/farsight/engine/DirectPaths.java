package farsight.engine;

import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.path.NoPath;
import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;

/** Explicit search among all the matchings, with no solver. */
public final class DirectPaths implements PathMethod {
  public static final String BASIS = "direct search";

  /** The search compares pairs of matchings, so more than this would take minutes. */
  public static final int MAX_MATCHINGS = 50_000;

  @Override
  public void settle(Inquiry inquiry) {
    Context context = inquiry.context();
    MatchingSpace space = MatchingSpace.of(context.problem(), MAX_MATCHINGS);
    int longest = inquiry.longestWanted();
    Optional<List<Matching>> path =
        new PathSearch(space, context.rules(), context.budget())
            .shortest(space.indexOf(inquiry.from()), space.indexOf(inquiry.to()), longest);
    if (path.isPresent()) {
      inquiry.found(path.get(), BASIS);
      inquiry.boundBelow(path.get().size() - 1, BASIS);
    } else if (longest == Inquiry.ANY_LENGTH) {
      inquiry.refute(new NoPath.Exhausted(), BASIS);
    } else {
      inquiry.boundBelow(longest + 1, BASIS);
    }
  }
}
