package farsight.engine;

import farsight.cp.PathModel;
import farsight.limit.LimitReached;
import farsight.limit.Tuning;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.provenance.Provenance;
import java.util.List;
import java.util.Optional;

/**
 * One Choco model for each length in turn. It closes a question of any length only when no path
 * could even begin with so many moves.
 */
public final class CpPaths {
  public static final Provenance SEARCH =
      new Provenance.Search(Provenance.Encoding.CP, "constraint model (Choco)");

  private CpPaths() {}

  public static Method<PathBounds> method() {
    return Method.of("constraint model", CpPaths::settle);
  }

  private static void settle(PathBounds bounds) {
    while (!bounds.settled()) {
      int length = bounds.lowerBound();
      if (length > bounds.context().budget().tuned(Tuning.LONGEST_FOR_CP)
          && bounds.longestWanted() == PathBounds.ANY_LENGTH) {
        throw LimitReached.size("the cp engine cannot close this question without a --max-length");
      }
      Optional<List<Matching>> path = solve(bounds, length, false);
      if (path.isPresent()) {
        bounds.found(path.get(), SEARCH);
      } else if (bounds.longestWanted() > length + 2 && solve(bounds, length, true).isEmpty()) {
        bounds.refute(new NoPath.Exhausted(), SEARCH);
      } else {
        bounds.boundBelow(length + 1, SEARCH);
      }
    }
  }

  private static Optional<List<Matching>> solve(PathBounds bounds, int length, boolean beginning) {
    Context context = bounds.context();
    context.budget().check();
    return new PathModel(
            context.problem(), context.rules(), bounds.from(), bounds.to(), length, beginning)
        .solve(context.budget());
  }
}
