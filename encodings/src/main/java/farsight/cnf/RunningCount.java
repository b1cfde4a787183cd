package farsight.cnf;

import java.util.List;

/**
 * A cardinality constraint on each beginning of a list. If the guard is true, then after every
 * stage the true literals so far are no more than the allowances so far. With one stage it is an
 * ordinary "at most".
 *
 * <p>No literal is a constant, and the allowances up to each stage add up to at least one. So the
 * constraint implies nothing until one of its literals is true.
 *
 * @param guard a literal, or {@link Cnf#TRUE}
 */
public record RunningCount(int guard, List<Stage> stages) {
  /** Some more literals, and how many more may be true. The allowance may be negative. */
  public record Stage(List<Integer> literals, int allowance) {}
}
