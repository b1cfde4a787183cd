package farsight.exhibit;

import farsight.text.Prose;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What there is to show of a report.
 *
 * @param verdict the lines that every format must show: the answer, the rules and any limit
 * @param worded the verdict again, if it names matchings that a format may set in its own way
 * @param full whether nothing may be abridged
 */
public record Exhibit(
    Outcome outcome,
    List<String> verdict,
    Optional<Prose> worded,
    List<Panel> panels,
    boolean full) {
  public <T extends Panel> List<T> panels(Class<T> kind) {
    return panels.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The verdict and the remarks, for a format that has one place for words. */
  public List<String> notes() {
    return Stream.concat(verdict.stream(), panels.stream().flatMap(this::lines)).toList();
  }

  private Stream<String> lines(Panel panel) {
    if (panel instanceof Panel.Reason it) {
      return it.lines(full).stream();
    }
    return panel instanceof Panel.Remarks it ? it.lines().stream() : Stream.empty();
  }

  /** What even a bare figure must say, lest it pass for a whole answer. */
  public List<String> warnings() {
    return verdict.stream()
        .filter(line -> line.startsWith("Unknown") || line.startsWith("Cut short"))
        .toList();
  }
}
