package farsight.engine;

import farsight.answer.Provenance;
import farsight.construction.Construction;
import farsight.construction.Planner;
import farsight.path.ImprovingPath;

/** The methods that take no search: the lemmas against a path, and the constructions of one. */
public final class Shortcuts {
  private Shortcuts() {}

  public static Method<PathBounds> obstacles() {
    return Method.of(
        "obstacles",
        bounds ->
            bounds
                .lemmas()
                .obstacle(bounds.longestWanted())
                .ifPresent(reason -> bounds.refute(reason, new Provenance.Obstacle(reason))));
  }

  public static Method<PathBounds> lengthBounds() {
    return Method.of(
        "bounds on length",
        bounds -> bounds.certify(bounds.lemmas().lengthBound(bounds.context().budget())));
  }

  public static Method<PathBounds> build(Construction construction) {
    return Method.<PathBounds>of(construction.title(), bounds -> build(construction, bounds))
        .when(bounds -> construction.suits(bounds.context().rules()));
  }

  private static void build(Construction construction, PathBounds bounds) {
    Context context = bounds.context();
    new Planner(context.problem(), context.rules(), bounds.from(), bounds.to(), context.budget())
        .run(
            construction,
            new Planner.Client() {
              @Override
              public int longestUseful() {
                return bounds.settled() ? 0 : bounds.longestWanted();
              }

              @Override
              public void take(ImprovingPath path) {
                bounds.found(path, new Provenance.Construction(construction.title()));
              }
            });
  }
}
