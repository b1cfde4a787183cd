package farsight.cp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.direct.KernelSearch;
import farsight.direct.MatchingSpace;
import farsight.direct.PathSearch;
import farsight.direct.Phi;
import farsight.limit.Budget;
import farsight.limit.LimitReached;
import farsight.mechanism.StandardMechanism;
import farsight.path.PathChecker;
import farsight.path.RuleMix;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The constraint models against the direct search, under every mix of rules. */
class ModelsTest {
  private static final Budget BUDGET = Budget.unlimited();
  private static final List<Rules> MIX = RuleMix.all();

  private record Question(Problem problem, Rules rules, Matching from, Matching to) {
    /** Every other one has myopic students. */
    static List<Question> drawn(int each, int students, int schools) {
      List<Question> questions = new ArrayList<>();
      for (int k = 0; k < each * MIX.size() * Integer.getInteger("scale", 1); k++) {
        Random random = RandomProblems.draw(14, k);
        Problem problem = RandomProblems.small(students, schools, random);
        boolean mixed = random.nextBoolean();
        List<Integer> myopic =
            IntStream.range(0, problem.studentCount())
                .filter(i -> mixed && random.nextBoolean())
                .boxed()
                .toList();
        Matching from = RandomProblems.matching(problem, random);
        Matching to =
            k % 5 < 3
                ? StandardMechanism.TTC.apply(problem)
                : RandomProblems.matching(problem, random);
        if (!from.equals(to)) {
          questions.add(
              new Question(problem, MIX.get(k % MIX.size()).withMyopic(problem, myopic), from, to));
        }
      }
      return questions;
    }

    Optional<List<Matching>> shortest(int longest) {
      MatchingSpace space = MatchingSpace.of(problem, 1_000);
      return new PathSearch(space, rules, BUDGET)
          .shortest(space.indexOf(from), space.indexOf(to), longest);
    }

    PathModel model() {
      return new PathModel(problem, rules, from, to, AllowedPlaces.all(problem));
    }

    boolean accepts(List<Matching> path) {
      return new PathChecker(problem, rules).check(path).ifValid().isPresent();
    }
  }

  @Test
  void theFirstLengthWithASolutionIsTheShortest() {
    for (Question question : Question.drawn(6, 4, 3)) {
      int shortest = question.shortest(4).map(it -> it.size() - 1).orElse(0);
      for (int length = 1; length <= (shortest == 0 ? 3 : shortest); length++) {
        Optional<List<Matching>> path = question.model().ofLength(length, BUDGET);
        assertEquals(length == shortest, path.isPresent(), question::toString);
        assertTrue(path.map(question::accepts).orElse(true), question::toString);
        assertTrue(length >= shortest || question.model().mayBeLongerThan(length, BUDGET));
      }
    }
  }

  @Test
  void theReachablePlacesHoldEveryMatchingOfAPath() {
    int refuted = 0;
    for (Question question : Question.drawn(4, 4, 3)) {
      Optional<AllowedPlaces> places =
          new ReachablePlaces(question.problem(), question.rules(), question.from(), question.to())
              .find(BUDGET);
      for (Matching matching : question.shortest(6).orElse(List.of())) {
        assertTrue(places.isPresent() && places.get().holds(matching), question::toString);
      }
      refuted += places.isEmpty() ? 1 : 0;
    }
    assertTrue(refuted > 0);
  }

  @Test
  void theProposedStartsAreThoseWithNoMoveIntoAKnownPath() {
    for (Question question : Question.drawn(4, 3, 3)) {
      List<Matching> path = question.shortest(4).orElse(List.of(question.to()));
      MatchingSpace space = MatchingSpace.of(question.problem(), 1_000);
      Set<Matching> expected = new HashSet<>(space.matchings(space.all()));
      expected.removeIf(
          start ->
              path.contains(start)
                  || IntStream.range(0, path.size())
                      .anyMatch(
                          step ->
                              question.accepts(
                                  Stream.concat(Stream.of(start), path.stream().skip(step))
                                      .toList())));
      StartModel model = new StartModel(question.problem(), question.rules());
      model.cover(path);
      assertEquals(!expected.isEmpty(), model.uncovered(BUDGET).isPresent(), question::toString);
      assertTrue(model.uncovered(BUDGET).map(expected::contains).orElse(true), question::toString);
    }
  }

  @Test
  void noPathBeginsWhereNobodyGainsUnlessTheEndIsOutOfSight() {
    Problem problem = Digits.example(1);
    List<Matching> ends = Digits.matchings(problem, "1123 1213");
    Function<Rules, Boolean> begins =
        rules ->
            new Question(problem, rules, ends.get(0), ends.get(1))
                .model()
                .mayBeLongerThan(1, BUDGET);
    assertFalse(begins.apply(Rules.paper()));
    assertTrue(begins.apply(Rules.paper().withHorizon(2)));
  }

  @Test
  void theSolutionsOfTheKernelModelAreTheStableSets() {
    for (int k = 0; k < 2 * MIX.size(); k++) {
      Random random = RandomProblems.draw(15, k);
      Phi phi = Phi.of(RandomProblems.small(3, 2, random), MIX.get(k % MIX.size()), BUDGET);
      BitSet required = new BitSet();
      required.set(random.nextInt(phi.size()), random.nextBoolean());
      Set<BitSet> expected = new HashSet<>();
      new KernelSearch(phi, BUDGET).forEach(required, expected::add);
      Set<BitSet> found = new HashSet<>();
      KernelModel.forEach(phi, required, BUDGET, found::add);
      assertEquals(expected, found);
    }
  }

  @Test
  void aLimitIsNeverTakenForNoSolution() {

    List<Matching> ends = Digits.matchings(Digits.example(1), "1213 1123");
    PathModel model =
        new Question(Digits.example(1), Rules.paper(), ends.get(0), ends.get(1)).model();
    assertThrows(LimitReached.class, () -> model.ofLength(3, BUDGET.until(() -> true)));
  }
}
