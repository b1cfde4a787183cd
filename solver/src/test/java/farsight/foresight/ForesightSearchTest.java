package farsight.foresight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import farsight.analysis.Analyzer;
import farsight.analysis.Engine;
import farsight.answer.Answer;
import farsight.engine.Context;
import farsight.limit.Budget;
import farsight.limit.Setup;
import farsight.limit.Tuning;
import farsight.mechanism.StandardMechanism;
import farsight.path.RuleMix;
import farsight.path.Rules;
import farsight.problem.Digits;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The search against a plain loop over every choice, with the direct engine. */
class ForesightSearchTest {
  private static boolean isMet(Analyzer direct, Goal goal) {
    return goal.from()
            .<Answer<?, ?>>map(from -> direct.path(from, goal.to()))
            .orElseGet(() -> direct.checkSet(List.of(goal.to())))
        instanceof Answer.Yes;
  }

  /** With so little effort in the first round, most choices need several turns. */
  @Test
  void findsTheLeastAmountWhateverTheTurns() {
    Set<String> seen = new TreeSet<>();
    for (int k = 0; k < 120 * Integer.getInteger("scale", 1); k++) {
      Random random = RandomProblems.draw(44, k);
      Problem problem = RandomProblems.small(4, 2, random);
      Rules base = RuleMix.farsighted().get(k % RuleMix.farsighted().size());
      Goal goal =
          new Goal(
              Optional.of(RandomProblems.matching(problem, random))
                  .filter(it -> random.nextBoolean()),
              StandardMechanism.values()[random.nextInt(10)].apply(problem));
      Scale scale = k % 2 == 0 ? new Scale.Students(problem, base) : new Scale.Horizons(base, 4);
      Analyzer direct = Analyzer.of(problem).withEngine(Engine.DIRECT);
      OptionalInt least =
          IntStream.rangeClosed(scale.least(), scale.most())
              .filter(amount -> scale.at(amount).anyMatch(it -> isMet(direct.withRules(it), goal)))
              .findFirst();
      Answer<LeastForesight, Integer> answer =
          Analyzer.of(problem)
              .withRules(base)
              .withSetup(Setup.usual().with(Tuning.FIRST_EFFORT, 1).with(Tuning.FIRST_CHOICES, 1))
              .foresight(goal, scale);
      if (answer instanceof Answer.Yes<LeastForesight, Integer> yes) {
        assertEquals(least, OptionalInt.of(yes.witness().amount()), problem + " " + goal);
        assertTrue(yes.witness().exact() && isMet(direct.withRules(yes.witness().rules()), goal));
      } else {
        assertTrue(least.isEmpty() && answer instanceof Answer.No, problem + " " + goal);
      }
      seen.add(answer.getClass().getSimpleName());
    }
    assertEquals(Set.of("No", "Yes"), seen);
  }

  @Test
  void everySetOfStudentsIsAChoiceOnce() {
    Problem problem = Digits.example(1);
    Scale scale = new Scale.Students(problem, Rules.paper());
    assertEquals(
        List.of(1L, 4L, 6L, 4L, 1L),
        IntStream.rangeClosed(0, 4).mapToObj(it -> scale.at(it).distinct().count()).toList());
  }

  /** At whatever step the work is stopped, what it claims is true. */
  @Test
  void anAnswerThatIsCutShortHasTheBestFoundAndATrueBound() {
    Problem problem = Digits.example(1);
    Goal goal = new Goal(Optional.empty(), StandardMechanism.TTC.apply(problem));
    Scale scale = new Scale.Horizons(Rules.paper(), 6);
    int least =
        IntStream.rangeClosed(1, 6)
            .filter(k -> isMet(Analyzer.of(problem).withRules(Rules.paper().withHorizon(k)), goal))
            .findFirst()
            .orElseThrow();
    Set<String> seen = new TreeSet<>();
    for (int steps = 1; steps < 100_000; steps *= 2) {
      Context context =
          new Context(
              problem,
              Rules.paper(),
              Budget.unlimited()
                  .with(Setup.nothingSmall().with(Tuning.FIRST_EFFORT, 20))
                  .steps(steps));
      Answer<LeastForesight, Integer> answer =
          new ForesightSearch(context, Engine.AUTO.strategy(), goal, scale).answer();
      if (answer instanceof Answer.Yes<LeastForesight, Integer> yes) {
        assertTrue(yes.witness().lowerBound() <= least && least <= yes.witness().amount());
        assertEquals(yes.witness().exact(), yes.stoppedBy().isEmpty());
      }
      seen.add(
          answer.getClass().getSimpleName()
              + (answer.stoppedBy().isPresent() ? ", cut short" : ""));
    }
    assertEquals(Set.of("Unknown, cut short", "Yes, cut short", "Yes"), seen);
  }
}
