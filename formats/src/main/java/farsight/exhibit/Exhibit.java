package farsight.exhibit;

import java.util.List;
import java.util.stream.Stream;

/**
 * What there is to show of a report.
 *
 * @param verdict the lines that every format must show: the answer, the rules and any limit
 * @param full whether nothing may be abridged
 */
public record Exhibit(Outcome outcome, List<String> verdict, List<Panel> panels, boolean full) {
  public <T extends Panel> List<T> panels(Class<T> kind) {
    return panels.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The verdict and the remarks, for a format that has one place for words. */
  public List<String> notes() {
    return Stream.concat(
            verdict.stream(),
            panels(Panel.Remarks.class).stream().flatMap(it -> it.lines().stream()))
        .toList();
  }
}
