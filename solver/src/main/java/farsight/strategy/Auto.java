package farsight.strategy;

import farsight.construction.Construction;
import farsight.engine.DirectPaths;
import farsight.engine.Inquiry;
import farsight.engine.Method;
import farsight.engine.PathBounds;
import farsight.engine.PathStrategy;
import farsight.engine.SatPaths;
import farsight.engine.Shortcuts;
import farsight.limit.Tuning;
import farsight.path.Foresight;
import farsight.stableset.ByResults;
import farsight.stableset.Candidates;
import farsight.stableset.ConstructedEnds;
import farsight.stableset.FarthestSearch;
import farsight.stableset.Kernels;
import farsight.stableset.ListedSets;
import farsight.stableset.RefinedSets;
import farsight.stableset.Strategy;
import java.util.List;
import java.util.Optional;

/**
 * What {@code auto} tries for each question, from top to bottom. A method settles the question,
 * adds to what is known, or passes. docs/encodings.md has the same lists, and {@link Tuning} the
 * values that they depend on.
 */
public final class Auto {
  private static final List<Method<PathBounds>> SHORTCUTS =
      List.of(
          Shortcuts.obstacles(),
          Shortcuts.lengthBounds(),
          Shortcuts.build(Construction.TWO_MOVES),
          Shortcuts.build(Construction.WIDE),
          Shortcuts.build(Construction.STAGGERED),
          Shortcuts.build(Construction.NARROW),
          Shortcuts.build(Construction.TRADING).when(it -> !it.hasPath()),
          Shortcuts.build(Construction.ROUTINE).when(it -> !it.hasPath()),
          Shortcuts.build(Construction.STAGES).when(it -> !it.hasPath()),
          Shortcuts.build(Construction.STAFFED).when(it -> !it.hasPath()),
          Shortcuts.build(Construction.BLOCKS).when(it -> !it.hasPath()),
          Shortcuts.build(Construction.DISPLACEMENTS).when(it -> !it.hasPath()),
          Shortcuts.build(Construction.ACTIONS).when(PathBounds::hasPath));

  private static final PathStrategy PATHS =
      new PathStrategy(
          SHORTCUTS,
          List.of(
              DirectPaths.method().when(it -> it.context().lists(Tuning.FEW_FOR_PATHS)),
              SatPaths.withLocalSearch()));

  /** Refinement does without the direct search, which can then give a second opinion on it. */
  private static final PathStrategy UNLISTED =
      new PathStrategy(SHORTCUTS, PATHS.searches().subList(1, PATHS.searches().size()));

  private static final ByResults RESULTS = new ByResults(UNLISTED);
  private static final ListedSets LISTED = new ListedSets(Kernels.SEARCH, true);

  private Auto() {}

  public static Strategy strategy() {
    RefinedSets refined = new RefinedSets(UNLISTED, Candidates.NOT_EXCLUDED);
    return new Strategy(
        PATHS,
        List.of(
            LISTED.reach().when(Auto::isSmall),
            ConstructedEnds.method(UNLISTED),
            refined.reach().when(it -> it.found().isLimited() || !isListable(it)),
            LISTED.reach()),
        List.of(
            RESULTS.check(),
            RESULTS.hopelessStart(),
            LISTED.check().when(Auto::isSmall),
            RESULTS.checkMixed(),
            RESULTS.checkByTheorem(),
            refined.check(),
            LISTED.check()),
        List.of(
            RESULTS.search(),
            RESULTS.orOneSet(LISTED.search().when(Auto::isSmall)),
            RESULTS.searchMixed(),
            RESULTS.searchByTheorem(),
            refined.search(),
            refined.searchAll(),
            LISTED
                .search()
                .when(it -> !it.wantsAll() || it.context().rules().foresight() != Foresight.FULL)),
        List.of(
            LISTED.distances().when(Auto::isListable),
            FarthestSearch.routineLength(),
            FarthestSearch.stability(),
            FarthestSearch.likelyStarts(),
            FarthestSearch.covering()),
        Optional.empty());
  }

  /** Without the results on stable sets and the paper's theorems, so that it can test them. */
  public static Strategy withoutResults() {
    RefinedSets refined = new RefinedSets(UNLISTED, Candidates.ALL);
    return new Strategy(
        PATHS,
        List.of(LISTED.reach()),
        List.of(LISTED.check().when(Auto::isSmall), refined.check(), LISTED.check()),
        List.of(LISTED.search().when(Auto::isSmall), refined.search(), LISTED.search()),
        List.of(LISTED.distances()),
        Optional.empty());
  }

  private static boolean isSmall(Inquiry inquiry) {
    return inquiry.context().lists(Tuning.FEW_FOR_SETS);
  }

  private static boolean isListable(Inquiry inquiry) {
    return inquiry
        .context()
        .lists(
            inquiry.context().rules().foresight() == Foresight.FULL
                ? Tuning.MOST_FOR_FARSIGHTED_PHI
                : Tuning.MOST_FOR_PHI);
  }
}
