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

  /** Adds the options that could help, of which empty ones are passed over. */
  static Limit on(Limit limit, boolean auto, String... options) {
    List<String> advice =
        Stream.concat(Stream.of(auto ? "" : "--engine auto"), Stream.of(options))
            .filter(it -> !it.isEmpty())
            .toList();
    String choices = String.join(", or ", advice);
    return new Limit(
        limit.kind(),
        limit.message()
            + switch (limit.kind()) {
              case SIZE -> "; try " + (advice.isEmpty() ? "a smaller problem" : choices);
              // Such a limit has advised a larger heap already.
              case MEMORY -> advice.isEmpty() ? "" : ", or " + choices;
              case TIME, STEPS, INTERRUPTED -> "";
            });
  }

  static <W, R> Answer<W, R> on(Answer<W, R> answer, boolean auto, String... options) {
    if (answer instanceof Answer.Unknown<W, R> it) {
      return new Answer.Unknown<>(on(it.limit(), auto, options), it.established(), it.provenance());
    }
    return answer instanceof Answer.Yes<W, R> it
        ? new Answer.Yes<>(
            it.witness(), it.provenance(), it.stoppedBy().map(limit -> on(limit, auto, options)))
        : answer;
  }
}
