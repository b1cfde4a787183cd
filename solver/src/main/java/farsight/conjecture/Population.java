package farsight.conjecture;

import farsight.problem.Internal;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import java.io.Serializable;

/** The random problems that {@code generate} makes with these options. */
@Internal
public record Population(Shape shape, int listLength, double correlation) implements Serializable {
  /** The problem of this number, from 0. Checkpoints rely on how it is drawn. */
  public Problem problem(long seed, long number) {
    int[] capacities = shape.capacities().stream().mapToInt(Integer::intValue).toArray();
    return RandomProblems.generate(
        shape.students(), capacities, listLength, correlation, RandomProblems.draw(seed, number));
  }

  /** Checkpoints hold these words. */
  @Override
  public String toString() {
    return "%s, lists of %s, correlation %s".formatted(shape, listLength, correlation);
  }
}
