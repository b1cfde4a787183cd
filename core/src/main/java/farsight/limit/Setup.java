package farsight.limit;

import farsight.problem.Internal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * How the methods of a query are run. Only tests, benchmarks and {@code crosscheck} change the
 * tuning or leave methods out.
 *
 * @param skipped the names of the methods that are not tried
 * @param statistics where the methods note their work, if anyone has asked
 * @param faults those that a test has planted
 */
@Internal
public record Setup(
    Map<Tuning, Integer> tuning,
    Set<String> skipped,
    Optional<Statistics> statistics,
    Map<Seam, UnaryOperator<Object>> faults) {
  public Setup {
    tuning = Map.copyOf(tuning);
    skipped = Set.copyOf(skipped);
    faults = Map.copyOf(faults);
  }

  public static Setup usual() {
    return new Setup(Map.of(), Set.of(), Optional.empty(), Map.of());
  }

  /** No problem counts as small, so the methods for large ones can be compared with a listing. */
  public static Setup nothingSmall() {
    return usual()
        .with(Tuning.FEW_FOR_PATHS, 0)
        .with(Tuning.FEW_FOR_SETS, 0)
        .with(Tuning.MOST_FOR_FARSIGHTED_PHI, 0)
        .with(Tuning.MOST_FOR_PHI, 0);
  }

  public Setup with(Tuning name, int value) {
    Map<Tuning, Integer> changed = new HashMap<>(tuning);
    changed.put(name, value);
    return new Setup(changed, skipped, statistics, faults);
  }

  public Setup without(Set<String> methods) {
    return new Setup(tuning, methods, statistics, faults);
  }

  public Setup recording(Statistics other) {
    return new Setup(tuning, skipped, Optional.of(other), faults);
  }

  Setup unrecorded() {
    return new Setup(tuning, skipped, Optional.empty(), faults);
  }

  public <T> Setup planting(Seam seam, Class<T> told, UnaryOperator<T> fault) {
    return new Setup(tuning, skipped, statistics, Map.of(seam, it -> fault.apply(told.cast(it))));
  }
}
