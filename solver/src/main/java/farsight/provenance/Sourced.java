package farsight.provenance;

import java.util.function.Function;

/**
 * A value and what it rests on. The released answers are records, which cannot gain a component
 * without breaking the programs that take them apart, so their provenance travels beside them.
 */
public record Sourced<T>(T value, Provenance provenance) {
  public <U> Sourced<U> map(Function<T, U> function) {
    return new Sourced<>(function.apply(value), provenance);
  }
}
