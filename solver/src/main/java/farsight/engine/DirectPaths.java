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
  public void settle(Inquiry inquiry) {
    Context context = inquiry.context();
    MatchingSpace space = MatchingSpace.of(context.problem(), MAX_MATCHINGS);
    int longest = inquiry.longestWanted();
    Optional<List<Matching>> path =
        new PathSearch(space, context.rules(), context.budget())
            .shortest(space.indexOf(inquiry.from()), space.indexOf(inquiry.to()), longest);
    if (path.isPresent()) {
      inquiry.found(path.get(), SEARCH);
      inquiry.boundBelow(path.get().size() - 1, SEARCH);
    } else if (longest == Inquiry.ANY_LENGTH) {
      inquiry.refute(new NoPath.Exhausted(), SEARCH);
    } else {
      inquiry.boundBelow(longest + 1, SEARCH);
    }
  }
}
