package farsight.stableset;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.direct.Phi;
import farsight.engine.AutoPaths;
import farsight.engine.Context;
import farsight.engine.CpPaths;
import farsight.engine.DirectPaths;
import farsight.engine.PathBounds;
import farsight.engine.PathMethod;
import farsight.limit.LimitReached;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.provenance.Provenance;
import farsight.provenance.Sourced;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The distances to one target, from the list of all matchings. */
public record Distances(MatchingSpace space, List<BitSet> levels, Provenance provenance) {
  /** Whether the matchings are so few that listing them is the best way. */
  public static boolean areListed(Context context, PathMethod paths) {
    return paths instanceof DirectPaths
        || paths instanceof CpPaths
        || (paths instanceof AutoPaths auto
            && auto.listsSmallProblems()
            && MatchingSpace.fits(context.problem(), Phi.maxMatchings(context.rules())));
  }

  /** A named engine is asked about each start in turn. */
  public static Distances to(Context context, PathMethod paths, Matching target) {
    MatchingSpace space = MatchingSpace.of(context.problem(), DirectPaths.MAX_MATCHINGS);
    if (paths instanceof DirectPaths || paths instanceof AutoPaths) {
      return new Distances(
          space,
          new PathSearch(space, context.rules(), context.budget())
              .byDistance(space.indexOf(target)),
          DirectPaths.SEARCH);
    }
    List<BitSet> levels = new ArrayList<>();
    Set<Provenance> methods = new LinkedHashSet<>();
    for (int start = 0; start < space.size(); start++) {
      Sourced<Answer<FoundPath, NoPath>> answer =
          paths.decide(
              new PathBounds(context, space.matching(start), target, PathBounds.ANY_LENGTH, true));
      answer.value().stoppedBy().ifPresent(LimitReached::raise);
      answer.provenance().parts().filter(Provenance.Search.class::isInstance).forEach(methods::add);
      if (answer.value() instanceof Answer.Yes<FoundPath, NoPath> yes) {
        while (levels.size() < yes.witness().path().length()) {
          levels.add(new BitSet());
        }
        levels.get(yes.witness().path().length() - 1).set(start);
      }
    }
    return new Distances(
        space,
        levels,
        methods.isEmpty() ? Provenance.nothing() : new Provenance.Several(List.copyOf(methods)));
  }

  /** The matchings that have a path to the target. */
  public BitSet reaching() {
    BitSet reaching = new BitSet();
    levels.forEach(reaching::or);
    return reaching;
  }

  /** Adds them to a listing. On a problem too large for that, constructions may find some. */
  public static void reach(
      Context context, PathMethod paths, Matching target, PartialListing<Matching> found) {
    if (paths instanceof AutoPaths
        && found.isLimited()
        && !MatchingSpace.fits(context.problem(), Phi.maxMatchings(context.rules()))) {
      new ConstructedEnds(context, target, true, found).run();
    }
    if (found.wantsMore()) {
      Distances distances = to(context, paths, target);
      found.restOn(distances.provenance());
      distances.space().matchings(distances.reaching()).forEach(found::add);
      found.exhaust();
    }
  }
}
