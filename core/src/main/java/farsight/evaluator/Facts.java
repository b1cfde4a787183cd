package farsight.evaluator;

import farsight.limit.LimitReached;
import farsight.problem.Matching;
import java.util.List;
import java.util.function.Predicate;

/** What formulas need to know about paths. Each method may throw {@link LimitReached}. */
public interface Facts {
  int ANY_LENGTH = Integer.MAX_VALUE;

  /** Whether a path of at most so many moves joins two different matchings. */
  boolean reaches(Matching from, Matching to, int maxLength);

  /** Whether every other matching has such a path to this one. */
  boolean alone(Matching matching, int maxLength);

  boolean inStableSet(Matching matching);

  /** Whether the matching is in the largest consistent set. */
  boolean consistent(Matching matching);

  /** Shows the test each stable set, sorted, until one passes. */
  boolean anySet(Predicate<List<Matching>> test);
}
