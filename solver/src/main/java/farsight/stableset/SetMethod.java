package farsight.stableset;

import farsight.answer.NoStableSet;
import farsight.answer.Violation;
import farsight.engine.Context;
import farsight.engine.PathMethod;
import farsight.limit.LimitReached;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import farsight.provenance.Sourced;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A way to decide questions about φ and stable sets. Each may throw {@link LimitReached}. */
public interface SetMethod {
  /** Adds the matchings that this one has a path to. */
  void reach(Context context, Matching from, PartialListing<Matching> found);

  /** What keeps a set of distinct matchings, in sorted order, from being stable. */
  Sourced<Optional<Violation>> checkSet(Context context, List<Matching> members);

  /** Adds the stable sets that hold the required matchings. If there is none, returns why. */
  Optional<NoStableSet> stableSets(
      Context context, List<Matching> required, PartialListing<Set<Matching>> found);

  /** A path between two of the matchings, if there is one. */
  static Optional<ImprovingPath> joining(Context context, PathMethod paths, List<Matching> set) {
    for (Matching from : set) {
      for (Matching to : set) {
        Optional<ImprovingPath> path = paths.find(context, from, to);
        if (path.isPresent()) {
          return path;
        }
      }
    }
    return Optional.empty();
  }
}
