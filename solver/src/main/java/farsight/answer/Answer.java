package farsight.answer;

import farsight.limit.Limit;
import java.util.Optional;
import java.util.function.Function;

/**
 * Yes with a witness, no with a reason, or unknown. A limit never turns into a no.
 *
 * @param <W> the witness of a yes
 * @param <R> the reason for a no
 */
public sealed interface Answer<W, R> {
  /** What established the answer. */
  Provenance provenance();

  /** A few words on what established the answer. */
  default String basis() {
    return provenance().basis();
  }

  /** The limit that cut the work short, if one did. */
  default Optional<Limit> stoppedBy() {
    return Optional.empty();
  }

  /** The witness, if the answer is yes. */
  default Optional<W> ifYes() {
    return this instanceof Yes<W, R> yes ? Optional.of(yes.witness()) : Optional.empty();
  }

  /** The reason, if the answer is no. */
  default Optional<R> ifNo() {
    return this instanceof No<W, R> no ? Optional.of(no.reason()) : Optional.empty();
  }

  /** The same verdict, with something else made of the witness or of the reason. */
  default <V, Q> Answer<V, Q> map(Function<W, V> witness, Function<R, Q> reason) {
    if (this instanceof Yes<W, R> it) {
      return new Yes<>(witness.apply(it.witness()), provenance(), stoppedBy());
    } else if (this instanceof Unknown<W, R> it) {
      return new Unknown<>(it.limit(), it.established(), provenance());
    }
    return new No<>(reason.apply(ifNo().orElseThrow()), provenance());
  }

  /** Yes. With {@code stoppedBy}, the witness holds but is less than was asked for. */
  record Yes<W, R>(W witness, Provenance provenance, Optional<Limit> stoppedBy)
      implements Answer<W, R> {
    public Yes(W witness, Provenance provenance) {
      this(witness, provenance, Optional.empty());
    }
  }

  /** No, by a complete method or a proved lemma. */
  record No<W, R>(R reason, Provenance provenance) implements Answer<W, R> {}

  /**
   * A limit stopped the work. {@code established} says what was proved by then, and may be empty.
   */
  record Unknown<W, R>(Limit limit, String established, Provenance provenance)
      implements Answer<W, R> {
    @Override
    public Optional<Limit> stoppedBy() {
      return Optional.of(limit);
    }
  }
}
