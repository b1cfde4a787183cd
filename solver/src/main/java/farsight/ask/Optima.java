package farsight.ask;

import farsight.evaluator.Bindings;
import farsight.evaluator.Optimum;
import farsight.limit.Limit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;

/** The best of several searches for one optimum, which together cover all the bindings. */
final class Optima {
  private final List<Optimum> open = new ArrayList<>();
  private Optional<Bindings> best = Optional.empty();
  private OptionalLong value;

  /** The least value that an undecided binding of a finished search could have. */
  private long doubted = Long.MAX_VALUE;

  private Optional<Limit> doubt = Optional.empty();

  /** Only bindings that beat the ceiling are wanted, if there is one. */
  Optima(OptionalLong ceiling) {
    value = ceiling;
  }

  void open(Optimum search) {
    open.add(search);
    share();
  }

  /** Takes the best that any search has found, tells the others, and drops those that are over. */
  void share() {
    for (Optimum search : open) {
      if (search.best().isPresent()
          && (value.isEmpty() || search.ceiling().orElseThrow() < value.getAsLong())) {
        best = search.best();
        value = search.ceiling();
      }
    }
    for (Optimum search : List.copyOf(open)) {
      value.ifPresent(search::mustBeat);
      if (search.isSettled()) {
        open.remove(search);
        if (search.doubt().isPresent()) {
          doubt = search.doubt();
          doubted = Math.min(doubted, search.bound());
        }
      }
    }
  }

  Optional<Bindings> best() {
    return best;
  }

  OptionalLong value() {
    return value;
  }

  /** What left a binding undecided that could beat the best. */
  Optional<Limit> doubt() {
    return doubt.filter(it -> value.isEmpty() || doubted < value.getAsLong());
  }

  /**
   * A value that no binding goes below, if there is one.
   *
   * @param unopened the same for the bindings that no search has covered yet
   */
  OptionalLong bound(long unopened) {
    long bound =
        LongStream.concat(
                LongStream.of(unopened, doubted, value.orElse(Long.MAX_VALUE)),
                open.stream().mapToLong(Optimum::bound))
            .min()
            .orElseThrow();
    return bound == Long.MIN_VALUE && !value.equals(OptionalLong.of(bound))
        ? OptionalLong.empty()
        : OptionalLong.of(bound);
  }
}
