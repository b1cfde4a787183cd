package farsight.exhibit;

import farsight.text.Page;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The document that is made of an answer, and that every format but JSON renders.
 *
 * @param full whether nothing may be abridged
 */
public record Exhibit(Heading heading, List<Panel> panels, boolean full) {
  public static Exhibit of(Heading heading, Panel... panels) {
    return new Exhibit(heading, List.of(panels), false);
  }

  public Exhibit with(Panel... more) {
    return with(List.of(more));
  }

  public Exhibit with(List<? extends Panel> more) {
    return new Exhibit(
        heading, Stream.<Panel>concat(panels.stream(), more.stream()).toList(), full);
  }

  /** With the panel, if there is one. */
  public Exhibit with(Optional<? extends Panel> panel) {
    return with(panel.stream().toList());
  }

  public Exhibit inFull(boolean whole) {
    return new Exhibit(heading, panels, whole);
  }

  public <T extends Panel> List<T> panels(Class<T> kind) {
    return panels.stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The exhibit for a format that draws: each sketch is replaced by its drawing. */
  public Exhibit drawn() {
    return new Exhibit(
        heading,
        panels.stream()
            .map(it -> it instanceof Panel.Sketch sketch ? sketch.drawing().get() : it)
            .toList(),
        full);
  }

  /** The heading and all the sentences, for a format that has one place for words. */
  public List<String> notes() {
    Page page = new Page(full).lines(heading.lines());
    panels(Panel.Sentences.class).forEach(it -> it.write(page));
    return page.remarks();
  }

  /** Without the ends of a path that is shown itself. */
  public Exhibit withoutRepeats() {
    return panels(Panel.Steps.class).isEmpty()
        ? this
        : new Exhibit(
            heading,
            panels.stream()
                .filter(
                    it ->
                        !(it instanceof Panel.Matchings listed
                            && listed.kind() == Panel.Matchings.Kind.ENDS))
                .toList(),
            full);
  }
}
