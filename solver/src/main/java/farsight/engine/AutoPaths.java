package farsight.engine;

import farsight.bound.Closure;
import farsight.bound.Lemmas;
import farsight.bound.LengthBound;
import farsight.construction.Planner;
import farsight.direct.MatchingSpace;
import farsight.lemma.Premises;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.provenance.Provenance;
import java.util.Optional;

/** Lemmas and constructions first, and a search only for what lies between their bounds. */
public final class AutoPaths implements PathMethod {
  /** Up to so many matchings, listing them is quicker than setting up a solver. */
  private static final int FEW_MATCHINGS = 2_000;

  /** The same under a horizon, where the direct search goes through sequences of matchings. */
  private static final int FEW_WITH_HORIZON = 200;

  /** From so many pairs of a student and a school, a narrow formula is much the smaller. */
  private static final int WIDE = 600;

  private final boolean asIfLarge;

  public AutoPaths() {
    this(false);
  }

  private AutoPaths(boolean asIfLarge) {
    this.asIfLarge = asIfLarge;
  }

  /** Treats every problem as a large one, so that those methods can be checked on small ones. */
  public static AutoPaths asIfLarge() {
    return new AutoPaths(true);
  }

  @Override
  public void settle(PathBounds bounds) {
    Context context = bounds.context();
    Problem problem = context.problem();
    bound(bounds);
    if (!bounds.settled()) {
      Limits.fits(
          () ->
              new Planner(problem, context.rules(), context.budget())
                  .plan(bounds.from(), bounds.to(), bounds.goodEnough())
                  .ifPresent(
                      plan ->
                          bounds.found(plan.path(), new Provenance.Construction(plan.basis()))));
    }
    int few = Premises.farsighted(context.rules()) ? FEW_MATCHINGS : FEW_WITH_HORIZON;
    if (!bounds.settled() && !asIfLarge && MatchingSpace.fits(problem, few)) {
      Limits.fits(() -> new DirectPaths().settle(bounds));
    }
    if (bounds.settled()) {
      return;
    }
    if (asIfLarge || (long) problem.studentCount() * problem.schoolCount() >= WIDE) {
      Portfolio.settle(bounds);
    } else if (!MatchingSpace.fits(problem, DirectPaths.MAX_MATCHINGS)) {
      new SatPaths().settle(bounds);
    } else if (!Limits.fits(() -> new SatPaths().settle(bounds))) {
      new DirectPaths().settle(bounds);
    }
  }

  @Override
  public Optional<ImprovingPath> construct(Context context, Matching from, Matching to) {
    if (new Lemmas(context.problem(), context.rules(), from, to)
        .obstacle(PathBounds.ANY_LENGTH)
        .isPresent()) {
      return Optional.empty();
    }
    return new Planner(context.problem(), context.rules(), context.budget())
        .plan(from, to, PathBounds.ANY_LENGTH)
        .map(Planner.Plan::path);
  }

  private static void bound(PathBounds bounds) {
    bounds
        .lemmas()
        .obstacle(bounds.longestWanted())
        .ifPresent(reason -> bounds.refute(reason, new Provenance.Proof(Closure.lemma(reason))));
    if (!bounds.settled()) {
      LengthBound bound = bounds.lemmas().lengthBound(bounds.context().budget());
      Provenance basis = new Provenance.Bound(bound);
      bounds.boundBelow(bound.length(), basis);
      if (bounds.settled()) {
        bounds.refute(bound.asReason(), basis);
      }
    }
  }
}
