package farsight.strategy;

import farsight.answer.Provenance;
import farsight.engine.CpPaths;
import farsight.engine.DirectPaths;
import farsight.engine.PathStrategy;
import farsight.engine.SatPaths;
import farsight.stableset.Candidates;
import farsight.stableset.ConstraintSets;
import farsight.stableset.Distances;
import farsight.stableset.FarthestSearch;
import farsight.stableset.Kernels;
import farsight.stableset.ListedSets;
import farsight.stableset.RefinedSets;
import farsight.stableset.Strategy;
import java.util.List;
import java.util.Optional;

/** The strategies of the engines that answer by themselves, with no lemma and no construction. */
public final class NamedEngines {
  private NamedEngines() {}

  public static Strategy direct() {
    ListedSets listed = new ListedSets(Kernels.SEARCH, false);
    return new Strategy(
        PathStrategy.only(DirectPaths.method()),
        List.of(listed.reach()),
        List.of(listed.check()),
        List.of(listed.search()),
        List.of(listed.distances()),
        Optional.of(Provenance.Encoding.DIRECT));
  }

  public static Strategy sat() {
    PathStrategy paths = PathStrategy.only(SatPaths.method());
    RefinedSets refined = new RefinedSets(paths, Candidates.ALL);
    ListedSets listed = new ListedSets(Kernels.CLAUSES, false);
    return new Strategy(
        paths,
        List.of(
            Distances.reach(paths), refined.reach(), listed.reach().when(it -> !it.backwards())),
        List.of(refined.check(), listed.check()),
        List.of(refined.search(), listed.search()),
        List.of(FarthestSearch.stability(), FarthestSearch.covering()),
        Optional.of(Provenance.Encoding.SAT));
  }

  public static Strategy cp() {
    PathStrategy paths = PathStrategy.only(CpPaths.method());
    ListedSets listed = new ListedSets(Kernels.CONSTRAINTS, false);
    return new Strategy(
        paths,
        List.of(Distances.reach(paths), listed.reach().when(it -> !it.backwards())),
        List.of(listed.check(), new ConstraintSets(paths).check()),
        List.of(listed.search()),
        List.of(Distances.farthest(paths)),
        Optional.of(Provenance.Encoding.CP));
  }
}
