package farsight.command.query;

import farsight.limit.LimitReached;
import farsight.mechanism.Mechanism;

/** The program that sent a query, and that can be asked things while it waits for the answer. */
@FunctionalInterface
public interface Client {
  /** The mechanism that the client computes. Nothing is assumed of its symmetry. */
  Mechanism mechanism(String name);

  /**
   * An answer about a client's mechanism can be shown without it, but cannot be worked out again.
   */
  static Client none() {
    return name ->
        problem -> {
          throw lacks(name);
        };
  }

  static LimitReached lacks(String name) {
    return LimitReached.size(
        "the mechanism "
            + name
            + " is a Python function, which is not at hand; ask from Python, with mechanism=");
  }
}
