package farsight.evaluator;

import farsight.limit.Limit;
import farsight.limit.LimitReached;
import farsight.problem.Matching;
import java.util.List;

/**
 * Some consecutive matchings of a path whose other moves are unknown. A condition that is false on
 * a part is false on every path that has it.
 */
public record PathPart(@Override List<Matching> matchings) implements Evaluator.Sequence {
  static final Limit REST = LimitReached.size("the rest of the path is unknown").limit();
}
