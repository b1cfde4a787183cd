package farsight.command.query;

import farsight.exhibit.Outcome;
import farsight.json.JsonObject;
import farsight.limit.Limit;
import farsight.output.Format;
import java.util.Optional;
import java.util.stream.Stream;

/** What a command has found, ready for any of its formats. */
public interface Reply {
  Outcome outcome();

  JsonObject json();

  /** With {@code full}, nothing is abridged. */
  String render(Format format, boolean full);

  /** The output in pieces, for a reply that is made as it is written. */
  default Stream<String> stream(Format format, boolean full) {
    return Stream.of(render(format, full));
  }

  /** The limit that was met before the question proper could be asked, if one was. */
  default Optional<Limit> unasked() {
    return Optional.empty();
  }
}
