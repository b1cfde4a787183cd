package farsight.foresight;

import farsight.path.ImprovingPath;
import farsight.path.Rules;
import java.util.Optional;

/**
 * The least foresight found that meets a goal.
 *
 * @param rules the rules under which it is met
 * @param lowerBound every choice with less foresight than this is refuted
 * @param path the path under those rules, if the goal is one
 */
public record LeastForesight(
    Rules rules, int amount, int lowerBound, Optional<ImprovingPath> path) {
  public boolean exact() {
    return amount == lowerBound;
  }
}
