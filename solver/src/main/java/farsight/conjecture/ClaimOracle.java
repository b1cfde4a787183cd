package farsight.conjecture;

import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The three questions about paths to which every claim comes down. Each gives a refutation or
 * nothing, and may throw {@link LimitReached}. A refutation's witness is worked out only if it is
 * asked for, since a census needs none.
 */
interface ClaimOracle {
  /** A matching that has no path of at most so many moves to the outcome. */
  Optional<Supplier<Witness>> unreached(Matching outcome, int maxLength);

  /** Why no stable set holds these matchings, if none does. */
  Optional<Supplier<Witness>> noSet(List<Matching> required);

  /** A stable set that passes the test. */
  Optional<Supplier<Witness>> setThat(Predicate<Set<Matching>> test);
}
