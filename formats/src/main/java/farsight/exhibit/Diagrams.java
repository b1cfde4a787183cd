package farsight.exhibit;

import farsight.answer.NoStableSet;
import farsight.exhibit.Diagram.Arrow;
import farsight.exhibit.Diagram.Box;
import farsight.problem.Matching;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Chooses what to draw of an answer. φ itself is far too dense to explain one. */
public final class Diagrams {
  private Diagrams() {}

  /** Empty if the exhibit has a path to show, or nothing. */
  public static Optional<Diagram> of(Exhibit exhibit) {
    Optional<PhiDrawing> phi =
        exhibit.panels(Panel.Graph.class).stream().map(Panel.Graph::drawing).findFirst();
    return Stream.of(
            exhibit.panels(Panel.Figure.class).stream().map(Panel.Figure::diagram),
            exhibit.panels(Panel.Reach.class).stream().map(Diagrams::reach),
            exhibit.panels(Panel.Matchings.class).stream().map(it -> listed(it.forReading(), phi)))
        .flatMap(diagrams -> diagrams)
        .findFirst();
  }

  /** Two matchings, and what is known of the way between them. */
  public static Diagram gap(Words words, Matching from, Matching to, String label) {
    Box start = Box.of("from", from, 0, false);
    Box end = Box.of("to", to, 1, false);
    return new Diagram(words, List.of(start, end), List.of(new Arrow(start, end, label, true)));
  }

  /** The matching that nothing required covers, its possible covers, and what keeps each out. */
  public static Diagram argument(
      Words words, List<Matching> required, NoStableSet.Uncoverable reason) {
    Map<Matching, Box> boxes = new LinkedHashMap<>();
    List<Arrow> arrows = new ArrayList<>();
    Box uncovered = Box.of("uncovered", reason.matching(), 0, false);
    boxes.put(reason.matching(), uncovered);
    for (Matching member : required) {
      Box box = boxes.computeIfAbsent(member, it -> Box.of("required", it, 2, true));
      arrows.add(new Arrow(uncovered, box, "no path", true));
    }
    for (NoStableSet.Cover it : reason.covers()) {
      Box cover = boxes.computeIfAbsent(it.matching(), matching -> Box.of("", matching, 1, false));
      if (!cover.equals(uncovered)) {
        arrows.add(Arrow.path(uncovered, cover));
      }
    }
    for (NoStableSet.Cover it : reason.covers()) {
      Box cover = Objects.requireNonNull(boxes.get(it.matching()));
      Box other = boxes.computeIfAbsent(it.other(), matching -> Box.of("", matching, 2, false));
      arrows.add(
          switch (it.obstacle()) {
            case REACHES -> Arrow.path(cover, other);
            case REACHED_FROM -> Arrow.path(other, cover);
            case DEAD_END -> new Arrow(cover, other, "leaves uncovered", true);
          });
    }
    List<Box> all = new ArrayList<>(boxes.values());
    if (!reason.allListed() && !reason.covers().isEmpty()) {
      all.add(new Box("any other that it reaches fails too", Optional.empty(), 1, false));
    }
    return new Diagram(words, List.copyOf(all), List.copyOf(arrows));
  }

  private static Diagram reach(Panel.Reach panel) {
    Box origin = Box.of("from", panel.from(), 0, false);
    List<Box> ends = boxes(panel.ends());
    return new Diagram(
        panel.ends().words(),
        Stream.concat(Stream.of(origin), ends.stream()).toList(),
        ends.stream().map(end -> Arrow.path(origin, end)).toList());
  }

  private static List<Box> boxes(Panel.Matchings panel) {
    return panel.entries().stream()
        .map(
            it ->
                Box.of(
                    it.set().isEmpty() ? it.name() : "in set " + it.set(),
                    it.matching(),
                    1,
                    !it.set().isEmpty()))
        .toList();
  }

  /**
   * Where φ is known, also the paths into the list: from mechanisms' outcomes, and from the rest.
   */
  private static Diagram listed(Panel.Matchings panel, Optional<PhiDrawing> phi) {
    Words words = panel.words();
    List<Box> members = boxes(panel);
    if (phi.isEmpty() || members.isEmpty()) {
      return new Diagram(words, members, List.of());
    }
    List<PhiDrawing.Vertex> vertices = phi.get().vertices();
    Set<Matching> listed =
        panel.entries().stream().map(Panel.Entry::matching).collect(Collectors.toSet());
    Map<Box, List<PhiDrawing.Vertex>> outside = new LinkedHashMap<>();
    List<PhiDrawing.Vertex> rest = new ArrayList<>();
    for (PhiDrawing.Vertex it : vertices) {
      if (!listed.contains(it.matching())) {
        if (words.mechanism(it.matching()).isPresent()) {
          outside.put(Box.of("", it.matching(), 0, false), List.of(it));
        } else {
          rest.add(it);
        }
      }
    }
    if (!rest.isEmpty()) {
      outside.put(
          new Box(Words.count(rest.size(), "other matching"), Optional.empty(), 0, false), rest);
    }
    List<Optional<Matching>> order =
        vertices.stream().map(it -> Optional.of(it.matching())).toList();
    List<Arrow> arrows = new ArrayList<>();
    for (Box member : members) {
      int end = order.indexOf(member.matching());
      outside.forEach(
          (box, starts) -> {
            long count = starts.stream().filter(it -> it.ends().contains(end)).count();
            if (count > 0) {
              arrows.add(
                  new Arrow(
                      box,
                      member,
                      starts.size() == 1 ? "" : count == starts.size() ? "all" : count + " of them",
                      false));
            }
          });
    }
    return new Diagram(
        words,
        Stream.concat(outside.keySet().stream(), members.stream()).toList(),
        List.copyOf(arrows));
  }
}
