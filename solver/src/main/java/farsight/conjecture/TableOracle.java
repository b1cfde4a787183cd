package farsight.conjecture;

import farsight.direct.KernelSearch;
import farsight.direct.PathSearch;
import farsight.engine.PathBounds;
import farsight.limit.Budget;
import farsight.problem.Matching;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * Answers from φ of a listed problem, quickly enough for millions of them, and gives no witness.
 */
record TableOracle(PathSearch phi, Budget budget) implements ClaimOracle {
  @Override
  public Optional<Supplier<Witness>> unreached(Matching outcome, int maxLength) {
    int end = phi.space().indexOf(outcome);
    BitSet reaching =
        maxLength == PathBounds.ANY_LENGTH
            ? phi.starts(end)
            : phi.reaching(end, phi.all(), maxLength);
    return refutedIf(reaching.cardinality() < phi.size() - 1);
  }

  @Override
  public Optional<Supplier<Witness>> noSet(List<Matching> required) {
    return refutedIf(
        new KernelSearch(phi, budget).find(phi.space().indicesOf(required), it -> true).isEmpty());
  }

  @Override
  public Optional<Supplier<Witness>> setThat(Predicate<Set<Matching>> test) {
    return refutedIf(
        new KernelSearch(phi, budget)
            .find(new BitSet(), it -> test.test(Set.copyOf(phi.space().matchings(it))))
            .isPresent());
  }

  private static Optional<Supplier<Witness>> refutedIf(boolean refuted) {
    return refuted ? Optional.of(Witness.Unexplained::new) : Optional.empty();
  }
}
