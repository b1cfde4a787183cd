package farsight.recheck;

import farsight.analysis.Engine;
import farsight.audit.Finding;
import farsight.bound.Lemmas;
import farsight.cover.UncoverableChecker;
import farsight.engine.Context;
import farsight.limit.Budget;
import farsight.limit.Tuning;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;

/**
 * Shows with the {@link UncoverableChecker} that no stable set holds some matchings.
 *
 * @param uncovered the matching that the answer says has no path to any of them
 */
record ByRegions(Recheck recheck, Matching uncovered) implements SecondOpinion {
  @Override
  public boolean isIndependentOf(Origin origin) {
    return true;
  }

  @Override
  public Budget turn(Context context) {
    return context.budget().steps(context.budget().tuned(Tuning.RECHECK_COVER_STEPS));
  }

  @Override
  public Finding<List<List<Matching>>> stableSets(Context context, List<Matching> required) {
    if (UncoverableChecker.applies(context.rules())
        && new UncoverableChecker(
                context.problem(),
                context.rules(),
                required,
                uncovered,
                new Hints(context, recheck),
                context.backend(),
                context.budget())
            .hasNoCover(context.budget().tuned(Tuning.RECHECK_COVERS))) {
      return new Finding<>(
          List.of(), "a separate formula for the covers that no path or certificate rules out");
    }
    throw SecondOpinion.cannot();
  }

  private record Hints(Context context, Recheck recheck) implements UncoverableChecker.Paths {
    @Override
    public Optional<ImprovingPath> find(Matching from, Matching to) {
      return Engine.AUTO.strategy().paths().construct(context, from, to);
    }

    @Override
    public Optional<NoPath> obstacle(Matching from, Matching to) {
      return new Lemmas(context.problem(), context.rules(), from, to).obstacle(Integer.MAX_VALUE);
    }

    @Override
    public boolean isRefuted(Matching from, Matching to) {
      return !recheck.joins(from, to);
    }
  }
}
