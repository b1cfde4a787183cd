package farsight.answer;

import java.util.OptionalLong;

/**
 * A path that meets a condition, with the least value found for an objective.
 *
 * @param found its lower bound is on the length of the paths that meet the condition
 * @param bound a value that no such path is proved to go below, if one is known
 */
public record BestPath(FoundPath found, long value, OptionalLong bound) {
  /** Whether the value is proved to be the least. */
  public boolean exact() {
    return bound.equals(OptionalLong.of(value));
  }
}
