package farsight.engine;

import farsight.limit.Limit;
import farsight.limit.LimitReached;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * One entry of a strategy. It works on an inquiry if it applies, and settles it or passes it on.
 *
 * @param name what the statistics and the docs call it
 */
public record Method<Q extends Inquiry>(
    String name, Predicate<? super Q> applies, Consumer<? super Q> work) {
  public static <Q extends Inquiry> Method<Q> of(String name, Consumer<? super Q> work) {
    return new Method<>(name, inquiry -> true, work);
  }

  public Method<Q> when(Predicate<? super Q> condition) {
    return new Method<>(name, inquiry -> applies.test(inquiry) && condition.test(inquiry), work);
  }

  /**
   * Tries the methods in order until the inquiry is settled. One that finds the problem too large
   * passes it on. If none settles it, the last such limit is thrown. Running out of time or heap
   * ends the inquiry, so that the machine never decides which method answers.
   */
  public static <Q extends Inquiry> void settle(List<Method<Q>> methods, Q inquiry) {
    Limit last = new Limit(Limit.Kind.SIZE, "no method can decide this on so large a problem");
    for (Method<Q> method : methods) {
      if (!inquiry.settled() && method.applies.test(inquiry)) {
        Optional<Limit> limit =
            Limits.run(
                () ->
                    inquiry.context().budget().run(method.name, () -> method.work.accept(inquiry)));
        limit.filter(it -> it.kind() != Limit.Kind.SIZE).ifPresent(LimitReached::raise);
        last = limit.orElse(last);
      }
    }
    if (!inquiry.settled()) {
      throw new LimitReached(last);
    }
  }
}
