package farsight.command.saved;

import farsight.answer.Provenance;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Outcome;
import farsight.limit.Limit;
import java.util.Optional;

/** Stands for a question that a limit kept from being asked, as while its problem was read. */
public record Unasked(Limit limit) implements Question<Limit> {
  /** Such an answer is saved with a limit, no "provenance", and "nothing" for its basis. */
  public static Optional<Unasked> of(Saved saved) {
    return saved
        .optional("stoppedBy")
        .filter(
            it ->
                saved.has("answer")
                    && !saved.has("provenance")
                    && saved.has("basis")
                    && Provenance.nothing().basis().equals(saved.get("basis").peek().value()))
        .map(it -> new Unasked(Codec.limit().read(it)));
  }

  @Override
  public Limit answer() {
    return limit;
  }

  @Override
  public Outcome outcome(Limit answer) {
    return Outcome.STOPPED;
  }

  @Override
  public Limit map(Mapping<Limit> json) {
    json.derived("answer", it -> "unknown");
    json.words("basis", it -> Provenance.nothing().basis());
    return json.field("stoppedBy", Codec.limit(), it -> it);
  }

  @Override
  public Exhibit exhibit(Limit answer) {
    return Exhibit.of(Heading.unknown(answer));
  }
}
