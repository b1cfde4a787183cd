package farsight.stableset;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.answer.Provenance;
import farsight.direct.MatchingSpace;
import farsight.engine.Context;
import farsight.engine.Method;
import farsight.engine.PathBounds;
import farsight.engine.PathStrategy;
import farsight.limit.LimitReached;
import farsight.limit.Tuning;
import farsight.path.NoPath;
import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The distances to one target, from the list of all matchings.
 *
 * @param levels element d - 1 has the matchings whose shortest path has d moves
 */
public record Distances(MatchingSpace space, List<BitSet> levels, Provenance provenance) {
  private static final String NAME = "a question for each start";

  /** For {@code reach --to} with a solver, which is asked about each start in turn. */
  public static Method<ReachInquiry> reach(PathStrategy paths) {
    return Method.<ReachInquiry>of(
            NAME,
            inquiry -> {
              Distances distances = to(inquiry.context(), paths, inquiry.end());
              inquiry.found().restOn(distances.provenance());
              distances.space().matchings(distances.reaching()).forEach(inquiry.found()::add);
              inquiry.found().exhaust();
            })
        .when(ReachInquiry::backwards);
  }

  public static Method<FarthestSearch> farthest(PathStrategy paths) {
    return Method.of(NAME, search -> search.take(to(search.context(), paths, search.target())));
  }

  private static Distances to(Context context, PathStrategy paths, Matching target) {
    MatchingSpace space = MatchingSpace.of(context.problem(), Tuning.MOST_FOR_PATHS.usual());
    List<BitSet> levels = new ArrayList<>();
    Set<Provenance> methods = new LinkedHashSet<>();
    for (int start = 0; start < space.size(); start++) {
      Answer<FoundPath, NoPath> answer =
          paths.decide(
              new PathBounds(context, space.matching(start), target, PathBounds.ANY_LENGTH, true));
      answer.stoppedBy().ifPresent(LimitReached::raise);
      answer.provenance().parts().filter(Provenance.Search.class::isInstance).forEach(methods::add);
      if (answer instanceof Answer.Yes<FoundPath, NoPath> yes) {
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
  BitSet reaching() {
    BitSet reaching = new BitSet();
    levels.forEach(reaching::or);
    return reaching;
  }
}
