package farsight.answer;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** What a formula comes to, unless it is false, has no optimum or is left unknown. */
public sealed interface Solution {
  /** The formula is true. If it begins with {@code exists}, these values show it. */
  record Truth(Optional<Valuation> witness) implements Solution {}

  /** The value of a formula that is a number. */
  record Amount(long value) implements Solution {}

  /** The bindings of a {@code list}, sorted, and whether they are known to be all there are. */
  record Items(List<Valuation> items, boolean complete) implements Solution {
    public Items {
      items = items.stream().sorted().toList();
    }
  }

  /**
   * The best value found for a {@code min} or a {@code max}, and a binding that has it.
   *
   * @param bound a value on which no binding is proved to improve, if one is known
   */
  record Best(long value, Valuation witness, OptionalLong bound) implements Solution {
    /** Whether the value is proved to be the best. */
    public boolean exact() {
      return bound.equals(OptionalLong.of(value));
    }
  }
}
