package farsight.analysis;

import farsight.answer.Answer;
import farsight.limit.Limit;
import java.util.List;
import java.util.stream.Stream;

/**
 * What to try when a question is too large. The methods only say what stopped them. Only here is it
 * known what was asked, and so what could help and has not been tried.
 */
final class Advice {
  private Advice() {}

  /** Adds to a limit on size the options that could help, of which empty ones are passed over. */
  static Limit on(Limit limit, boolean auto, String... options) {
    if (limit.kind() != Limit.Kind.SIZE) {
      return limit;
    }
    List<String> advice =
        Stream.concat(Stream.of(auto ? "" : "--engine auto"), Stream.of(options))
            .filter(it -> !it.isEmpty())
            .toList();
    return new Limit(
        limit.kind(),
        limit.message()
            + "; try "
            + (advice.isEmpty() ? "a smaller problem" : String.join(", or ", advice)));
  }

  static <W, R> Answer<W, R> on(Answer<W, R> answer, boolean auto, String... options) {
    if (answer instanceof Answer.Unknown<W, R> it) {
      return new Answer.Unknown<>(on(it.limit(), auto, options), it.established(), it.basis());
    }
    return answer instanceof Answer.Yes<W, R> it
        ? new Answer.Yes<>(
            it.witness(), it.basis(), it.stoppedBy().map(limit -> on(limit, auto, options)))
        : answer;
  }
}
