package farsight.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import farsight.analysis.Engine;
import farsight.direct.MatchingSpace;
import farsight.limit.Budget;
import farsight.path.NoPath;
import farsight.path.PathChecker;
import farsight.path.RuleMix;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** IC3 by itself, at every horizon, against the direct search. */
class UnboundedSearchTest {
  @Test
  void decidesEveryLengthAndTellsNoWalkFromWalksThatRepeat() {
    List<Rules> mix = RuleMix.all();
    Set<String> reasons = new TreeSet<>();
    // Walks that all repeat a matching are rare, so two draws that have them are added.
    for (int k :
        IntStream.concat(
                IntStream.range(0, 6 * mix.size() * Integer.getInteger("scale", 1)),
                IntStream.of(1_002, 2_587))
            .toArray()) {
      Random random = RandomProblems.draw(27, k);
      Problem problem = RandomProblems.small(3, 2, random);
      Context context = new Context(problem, mix.get(k % mix.size()), Budget.unlimited());
      Matching from = RandomProblems.matching(problem, random);
      Matching to = RandomProblems.matching(problem, random);
      if (!from.equals(to)) {
        PathBounds bounds = new PathBounds(context, from, to, PathBounds.ANY_LENGTH, false);
        UnboundedSearch.settle(bounds);
        String where = context.rules() + " " + problem + " " + from + " to " + to;
        assertEquals(
            Engine.DIRECT.strategy().paths().find(context, from, to).isPresent(),
            bounds.best().isPresent(),
            where);
        if (bounds.refutation().orElse(null) instanceof NoPath.NoWalk none) {
          assertEquals(hasWalk(context, from, to), none.repeating(), where);
          reasons.add(none.toString());
        }
      }
    }
    assertEquals("[NoWalk[repeating=false], NoWalk[repeating=true]]", reasons.toString());
  }

  private static boolean hasWalk(Context context, Matching from, Matching to) {
    MatchingSpace space = MatchingSpace.of(context.problem(), 100);
    PathChecker checker = new PathChecker(context.problem(), context.rules());
    int horizon = context.rules().horizon().orElseThrow();
    Set<List<Matching>> seen = new HashSet<>();
    for (Deque<List<Matching>> open = new ArrayDeque<>(List.of(Collections.nCopies(horizon, to)));
        !open.isEmpty(); ) {
      List<Matching> window = open.remove();
      space.matchings(space.all()).stream()
          .filter(it -> checker.allows(it, window.get(0), window.get(horizon - 1)))
          .map(it -> Stream.concat(Stream.of(it), window.stream()).limit(horizon).toList())
          .filter(seen::add)
          .forEach(open::add);
    }
    return seen.stream().anyMatch(window -> window.get(0).equals(from));
  }
}
