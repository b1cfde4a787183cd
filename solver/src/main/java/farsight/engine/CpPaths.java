package farsight.engine;

import farsight.answer.Provenance;
import farsight.cp.AllowedPlaces;
import farsight.cp.PathModel;
import farsight.cp.ReachablePlaces;
import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.limit.Seam;
import farsight.limit.Tuning;
import farsight.path.NoPath;
import java.util.Optional;

/**
 * One Choco model for each length in turn. Two more models can rule out every length. Once the
 * usual lengths have failed, {@link ReachablePlaces} narrows the places, and may leave none for the
 * start or the target. Later, it may turn out that no path can even begin with so many moves.
 */
public final class CpPaths {
  public static final Provenance SEARCH =
      new Provenance.Search(Provenance.Encoding.CP, "constraint model (Choco)");

  private CpPaths() {}

  public static Method<PathBounds> method() {
    return Method.of("constraint model", CpPaths::settle);
  }

  private static void settle(PathBounds bounds) {
    Context context = bounds.context().at(Seam.CONSTRAINTS);
    Budget budget = context.budget();
    AllowedPlaces places = AllowedPlaces.all(context.problem());
    int usual = budget.tuned(Tuning.USUAL_LENGTH);
    deepen(bounds, places, usual);
    if (!bounds.settled() && bounds.longestWanted() - usual > usual) {
      Optional<AllowedPlaces> narrowed =
          new ReachablePlaces(context.problem(), context.rules(), bounds.from(), bounds.to())
              .find(budget);
      if (narrowed.isEmpty()) {
        bounds.refute(new NoPath.Exhausted(), SEARCH);
        return;
      }
      places = narrowed.get();
    }
    int longest = budget.tuned(Tuning.LONGEST_FOR_CP);
    for (int length = usual;
        !bounds.settled() && length < Math.min(longest, bounds.longestWanted() / 2); ) {
      length = Math.min(2 * length, longest);
      deepen(bounds, places, length);
      if (!bounds.settled() && !model(bounds, places).mayBeLongerThan(length, budget)) {
        bounds.refute(new NoPath.Exhausted(), SEARCH);
      }
    }
    if (!bounds.settled() && bounds.longestWanted() == PathBounds.ANY_LENGTH) {
      throw LimitReached.size("the cp engine cannot close this question without a --max-length");
    }
    deepen(bounds, places, bounds.longestWanted());
  }

  /** Tries each open length in turn, up to the last. */
  private static void deepen(PathBounds bounds, AllowedPlaces places, int last) {
    while (!bounds.settled() && bounds.lowerBound() <= last) {
      int length = bounds.lowerBound();
      model(bounds, places)
          .ofLength(length, bounds.context().budget())
          .ifPresentOrElse(
              path -> bounds.found(path, SEARCH), () -> bounds.boundBelow(length + 1, SEARCH));
    }
  }

  private static PathModel model(PathBounds bounds, AllowedPlaces places) {
    Context context = bounds.context().at(Seam.CONSTRAINTS);
    return new PathModel(context.problem(), context.rules(), bounds.from(), bounds.to(), places);
  }
}
