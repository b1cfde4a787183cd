package farsight.command.saved;

/**
 * A question whose saved answers verify can check.
 *
 * @param <A> the answer
 */
public interface Verifiable<A> extends Question<A> {
  Subject subject();

  /**
   * Checks all that the mapping has read. Throws a {@link Fault} at the first thing that is false.
   */
  void check(A answer, Ledger ledger);

  default void verify(Saved saved, Ledger ledger) {
    check(read(saved), ledger);
  }
}
