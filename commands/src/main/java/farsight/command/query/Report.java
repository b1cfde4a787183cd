package farsight.command.query;

import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import farsight.json.JsonObject;
import farsight.text.Page;
import farsight.text.Prose;
import java.util.List;
import java.util.Optional;

/** What a command has found. */
public interface Report {
  Outcome outcome();

  /** The fields of the JSON answer, apart from its version and its query. */
  JsonObject json();

  /** The verdict comes first. */
  void text(Page page);

  /**
   * The lines that every format must show, so that none can word an answer differently: the answer,
   * the rules and any limit.
   */
  default List<String> verdict() {
    return List.of();
  }

  /** The verdict again, if it names matchings, which LaTeX sets in the paper's notation. */
  default Optional<Prose> wordedVerdict() {
    return Optional.empty();
  }

  /** What LaTeX, HTML, DOT and CSV show. With {@code full}, nothing is abridged. */
  default List<Panel> panels(boolean full) {
    return List.of();
  }

  /** Whether the JSON is a file of another kind, with no version or query around it. */
  default boolean standsAlone() {
    return false;
  }
}
