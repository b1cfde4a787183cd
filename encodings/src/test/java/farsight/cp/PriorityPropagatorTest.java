package farsight.cp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import farsight.problem.RandomProblems;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.util.tools.ArrayUtils;
import org.junit.jupiter.api.Test;

/** The propagator against its decomposition into one sum for each rank. */
class PriorityPropagatorTest {
  private static void decompose(
      Model model, BoolVar overflows, BoolVar[] enters, BoolVar[] leaves) {
    for (int rank = 0; rank < enters.length; rank++) {
      int above = rank;
      BoolVar[] terms =
          ArrayUtils.append(Arrays.copyOf(enters, rank), Arrays.copyOf(leaves, rank + 1));
      int[] signs = IntStream.range(0, terms.length).map(k -> k < above ? 1 : -1).toArray();
      model.ifThen(overflows, model.scalar(terms, signs, ">=", 0));
    }
  }

  private static Set<List<Integer>> solutions(Model model, BoolVar[] variables) {
    Set<List<Integer>> solutions = new HashSet<>();
    while (model.getSolver().solve()) {
      solutions.add(Arrays.stream(variables).map(BoolVar::getValue).toList());
    }
    return solutions;
  }

  /**
   * Several schools share their variables, so the search fails often and learns from the
   * explanations.
   */
  private static Set<List<Integer>> solutions(int seed, boolean decomposed) {
    Random random = RandomProblems.draw(16, seed);
    Model model = decomposed ? new Model() : new Logic().model();
    BoolVar[] variables = model.boolVarArray(9);
    Supplier<BoolVar> any =
        () -> {
          BoolVar variable = variables[random.nextInt(variables.length)];
          return random.nextInt(8) == 0
              ? model.boolVar(random.nextBoolean())
              : random.nextBoolean() ? variable : variable.not();
        };
    for (int school = 0; school < 5; school++) {
      BoolVar overflows = any.get();
      BoolVar[] enters = Stream.generate(any).limit(5).toArray(BoolVar[]::new);
      BoolVar[] leaves =
          Stream.generate(() -> random.nextBoolean() ? any.get() : model.boolVar(false))
              .limit(5)
              .toArray(BoolVar[]::new);
      if (decomposed) {
        decompose(model, overflows, enters, leaves);
      } else {
        PriorityPropagator.constraint(overflows, enters, leaves).post();
      }
    }
    model.getSolver().setSearch(Search.randomSearch(variables, seed));
    return solutions(model, variables);
  }

  @Test
  void itHasTheSolutionsOfItsDecomposition() {
    for (int k = 0; k < 150 * Integer.getInteger("scale", 1); k++) {
      assertEquals(solutions(k, true), solutions(k, false), "model " + k);
    }
  }

  @Test
  void aLeaverWithOnePossibleEntrantAboveHerMakesThatOneEnterAndTheOthersStay()
      throws ContradictionException {
    Model model = new Logic().model();
    BoolVar[] enters = {
      model.boolVar(), model.boolVar(false), model.boolVar(false), model.boolVar()
    };
    BoolVar[] leaves = {
      model.boolVar(false), model.boolVar(), model.boolVar(true), model.boolVar()
    };
    PriorityPropagator.constraint(model.boolVar(true), enters, leaves).post();
    model.getSolver().propagate();
    assertEquals(
        List.of(1, 0, 0, 2),
        List.of(
            enters[0].getLB(), leaves[1].getUB(), leaves[3].getUB(), enters[3].getDomainSize()));
  }
}
