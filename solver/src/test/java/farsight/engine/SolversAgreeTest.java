package farsight.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.answer.Answer;
import farsight.answer.FoundPath;
import farsight.cnf.Layer;
import farsight.limit.Budget;
import farsight.limit.Setup;
import farsight.limit.Tuning;
import farsight.mechanism.StandardMechanism;
import farsight.path.NoPath;
import farsight.path.RuleMix;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.stableset.ConstraintSets;
import farsight.stableset.SetCheck;
import farsight.stableset.Strategy;
import farsight.strategy.NamedEngines;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The solvers against the direct search, under every mix of rules, with and without myopic
 * students.
 */
class SolversAgreeTest {
  private static final int SCALE = Integer.getInteger("scale", 1);

  private static Context draw(int k, int students, int schools, Random random, Setup setup) {
    Problem problem = RandomProblems.small(students, schools, random);
    boolean mixed = random.nextBoolean();
    List<Integer> myopic =
        IntStream.range(0, problem.studentCount())
            .filter(i -> mixed && random.nextBoolean())
            .boxed()
            .toList();
    Rules rules = RuleMix.all().get(k % RuleMix.all().size()).withMyopic(problem, myopic);
    return new Context(problem, rules, Budget.unlimited().with(setup));
  }

  private static void compare(Method<PathBounds> method, int questions, Setup setup) {
    for (int k = 0; k < questions * SCALE; k++) {
      Random random = RandomProblems.draw(24, k);
      Context context = draw(k, 5, 3, random, setup);
      Matching from = RandomProblems.matching(context.problem(), random);
      Matching to =
          k % 5 < 3
              ? StandardMechanism.TTC.apply(context.problem())
              : RandomProblems.matching(context.problem(), random);
      Function<Method<PathBounds>, Object> length =
          it -> {
            Answer<FoundPath, NoPath> answer =
                PathStrategy.only(it).answer(context, from, to, 5, true);
            return answer instanceof Answer.Yes<FoundPath, NoPath> yes
                ? yes.witness().path().length()
                : answer.getClass();
          };
      assertEquals(
          length.apply(DirectPaths.method()),
          length.apply(method),
          context + " " + from + " to " + to);
    }
  }

  @Test
  void satFindsTheShortestPaths() {
    compare(SatPaths.method(), 400, Setup.usual());
  }

  @Test
  void soItDoesWithoutLemmas() {
    compare(SatPaths.unpruned(), 200, Setup.usual());
  }

  @Test
  void soItDoesWithTheLocalSearchBesideIt() {
    compare(SatPaths.withLocalSearch(), 300, Setup.usual().with(Tuning.FIRST_TURN, 20));
  }

  /** Short turns make many races between the two threads. */
  @Test
  void theAnswerDoesNotDependOnWhichThreadIsFaster() {
    for (int k = 0; k < 8 * SCALE; k++) {
      Random random = RandomProblems.draw(27, k);
      Problem problem =
          RandomProblems.generate(30, RandomProblems.evenCapacities(30, 6), 6, 0.3, random);
      Rules rules = Rules.paper().withMyopic(problem, IntStream.range(0, 10).boxed().toList());
      Method<PathBounds> method = k % 2 == 0 ? SatPaths.withLocalSearch() : SatPaths.method();
      boolean shortest = k % 4 < 2;
      Set<Object> answers = new HashSet<>();
      for (int run = 0; run < 3; run++) {
        Budget budget = Budget.unlimited().with(Setup.usual().with(Tuning.FIRST_TURN, 10));
        // A budget that counts steps never stops the main search early.
        Context context =
            new Context(problem, rules, run == 0 ? budget.steps(Long.MAX_VALUE) : budget);
        answers.add(
            PathStrategy.only(method)
                .answer(
                    context,
                    StandardMechanism.DA.apply(problem),
                    StandardMechanism.TTC.apply(problem),
                    4,
                    shortest)
                .toString());
      }
      assertEquals(1, answers.size(), answers::toString);
    }
  }

  /** With such short turns, longer lengths are tried before the shortest is decided. */
  @Test
  void soItDoesWhenItIsPausedOften() {
    compare(SatPaths.method(), 200, Setup.usual().with(Tuning.FIRST_TURN, 3));
  }

  /** The bounds put each path through the checker. */
  @Test
  void hillClimbingFindsMostOfThePathsThatExist() {
    int exist = 0;
    int found = 0;
    for (int k = 0; k < 300 * SCALE; k++) {
      Random random = RandomProblems.draw(26, k);
      Context context = draw(k % RuleMix.farsighted().size(), 5, 3, random, Setup.usual());
      Matching from = RandomProblems.matching(context.problem(), random);
      Matching to = StandardMechanism.TTC.apply(context.problem());
      if (PathStrategy.only(DirectPaths.method()).find(context, from, to).isPresent()) {
        PathBounds bounds = new PathBounds(context, from, to, PathBounds.ANY_LENGTH, false);
        new HillClimbing(bounds, Layer.Domain.ANY).takeTurn(2_000);
        exist++;
        found += bounds.hasPath() ? 1 : 0;
      }
    }
    assertTrue(4 * found > 3 * exist, found + " of " + exist);
  }

  @Test
  void anInvariantOfPlacesSeparatesTheStartFromTheTarget() {
    int found = 0;
    for (int k = 0; k < 150 * SCALE; k++) {
      Random random = RandomProblems.draw(27, k);
      Context context = draw(k % RuleMix.farsighted().size(), 4, 3, random, Setup.usual());
      Matching from = RandomProblems.matching(context.problem(), random);
      Matching to = RandomProblems.matching(context.problem(), random);
      for (NoPath.Invariant invariant :
          PlaceInvariant.find(context, from, to, 1_000).stream().toList()) {
        assertTrue(Invariants.separates(context, invariant, from, to), context::toString);
        assertEquals(
            Optional.empty(), PathStrategy.only(DirectPaths.method()).find(context, from, to));
        found++;
      }
    }
    assertTrue(found > 0);
  }

  @Test
  void cpFindsTheShortestPaths() {
    compare(CpPaths.method(), 100, Setup.usual());
  }

  @Test
  void coveringWithConstraintsAgreesOnStableSets() {
    Strategy cp = NamedEngines.cp();
    // The paths are the direct search's, since cp cannot close every question of any length.
    List<Method<SetCheck>> covering =
        List.of(new ConstraintSets(NamedEngines.direct().paths()).check());
    Strategy strategy =
        new Strategy(
            cp.paths(), cp.reach(), covering, cp.stableSets(), cp.farthest(), cp.formulas());
    Set<Object> seen = new HashSet<>();
    for (int k = 0; k < 72 * SCALE; k++) {
      Random random = RandomProblems.draw(25, k);
      Context context = draw(k, 3, 3, random, Setup.usual());
      List<Matching> set =
          Stream.of(
                  StandardMechanism.TTC.apply(context.problem()),
                  RandomProblems.matching(context.problem(), random))
              .limit(random.nextInt(4) == 0 ? 2 : 1)
              .distinct()
              .sorted()
              .toList();
      Object expected = NamedEngines.direct().checkSet(context, set).ifNo().map(Object::getClass);
      assertEquals(
          expected,
          strategy.checkSet(context, set).ifNo().map(Object::getClass),
          context + " " + set);
      seen.add(expected);
    }
    assertEquals(3, seen.size());
  }
}
