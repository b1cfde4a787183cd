package farsight.stableset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Engine;
import farsight.direct.MatchingSpace;
import farsight.direct.Phi;
import farsight.engine.Context;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.RuleMix;
import farsight.path.RuleSet;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.property.Efficiency;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Refinement must lose no matching to its lemmas: each list of guesses is compared with φ. */
class CegarLoopTest {
  private static Set<Matching> all(CegarLoop loop) {
    Set<Matching> all = new TreeSet<>();
    for (Optional<Matching> next = loop.next(); next.isPresent(); next = loop.next()) {
      all.add(next.get());
    }
    return all;
  }

  @Test
  void guessesAreExactlyTheMatchingsAskedFor() {
    List<Rules> mix = new ArrayList<>(RuleMix.farsighted());
    mix.addAll(Collections.nCopies(5, Rules.paper()));
    mix.addAll(Collections.nCopies(2, Rules.of(RuleSet.STRICT)));
    for (int k = 0; k < 10 * mix.size() * Integer.getInteger("scale", 1); k++) {
      Random random = RandomProblems.draw(10, k);
      Problem problem = RandomProblems.small(k % 7 == 0 ? 5 : 4, 3, random);
      Context context = new Context(problem, mix.get(k % mix.size()), Budget.unlimited());
      Phi phi = Phi.of(problem, context.rules(), context.budget());
      MatchingSpace space = phi.space();
      Matching member =
          random.nextBoolean()
              ? RandomProblems.matching(problem, random)
              : StandardMechanism.values()[random.nextInt(10)].apply(problem);
      int index = space.indexOf(member);
      Supplier<CegarLoop> loop =
          () ->
              new CegarLoop(
                  context,
                  new PathOracle(context, Engine.AUTO.strategy().paths(), Long.MAX_VALUE),
                  Candidates.ALL);
      Function<BitSet, Set<Matching>> others =
          excluded -> {
            BitSet rest = space.all();
            rest.andNot(excluded);
            rest.clear(index);
            return new TreeSet<>(space.matchings(rest));
          };
      String where = context.rules() + " " + problem + " " + member;
      assertEquals(others.apply(phi.starts(index)), all(loop.get().notReaching(member)), where);
      assertEquals(others.apply(phi.ends(index)), all(loop.get().notReachedFrom(member)), where);
      assertEquals(
          new TreeSet<>(space.matchings(phi.ends(index))),
          all(loop.get().reachedFrom(member)),
          where);
      if (Efficiency.holds(problem, member)) {
        Set<Matching> uncovered = others.apply(phi.starts(index));
        Set<Matching> halted =
            all(
                CegarLoop.haltedBefore(
                    context,
                    new PathOracle(context, Engine.AUTO.strategy().paths(), Long.MAX_VALUE),
                    member));
        assertTrue(uncovered.containsAll(halted), where);
        assertEquals(uncovered.isEmpty(), halted.isEmpty(), where);
      }
    }
  }
}
