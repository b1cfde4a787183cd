package farsight.answer;

import farsight.limit.Limit;
import java.util.Optional;

/**
 * Yes with a witness, no with a reason, or unknown. A limit never turns into a no.
 *
 * @param <W> the witness of a yes
 * @param <R> the reason for a no
 */
public sealed interface Answer<W, R> {
  /** A few words on what established the answer. */
  String basis();

  /** The limit that cut the work short, if one did. */
  default Optional<Limit> stoppedBy() {
    return Optional.empty();
  }

  /** Yes. With {@code stoppedBy}, the witness holds but is less than was asked for. */
  record Yes<W, R>(W witness, String basis, @Override Optional<Limit> stoppedBy)
      implements Answer<W, R> {
    public Yes(W witness, String basis) {
      this(witness, basis, Optional.empty());
    }
  }

  /** No, by a complete method or a proved lemma. */
  record No<W, R>(R reason, String basis) implements Answer<W, R> {}

  /**
   * A limit stopped the work. {@code established} says what was proved by then, and may be empty.
   */
  record Unknown<W, R>(Limit limit, String established, String basis) implements Answer<W, R> {
    @Override
    public Optional<Limit> stoppedBy() {
      return Optional.of(limit);
    }
  }
}
