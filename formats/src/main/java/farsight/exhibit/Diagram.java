package farsight.exhibit;

import farsight.problem.Matching;
import farsight.text.Page;
import farsight.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The few matchings and arrows that explain an answer, in columns from left to right. */
public record Diagram(Words words, List<Box> boxes, List<Arrow> arrows) {
  /**
   * A matching under a word for its role, or that word alone for a crowd of matchings.
   *
   * @param member whether it is in a stable set, or is asked to be
   */
  public record Box(String role, Optional<Matching> matching, int column, boolean member) {
    static Box of(String role, Matching matching, int column, boolean member) {
      return new Box(role, Optional.of(matching), column, member);
    }
  }

  /** A farsighted improving path or, if it is {@code dashed}, whatever its label says. */
  public record Arrow(Box from, Box to, String label, boolean dashed) {
    static Arrow path(Box from, Box to) {
      return new Arrow(from, to, "", false);
    }
  }

  /**
   * The diagram with the usual number of boxes in a column, and a last one that counts the rest.
   */
  public Diagram abridged(Page page, int usual) {
    Map<Integer, List<Box>> columns =
        boxes.stream()
            .collect(Collectors.groupingBy(Box::column, TreeMap::new, Collectors.toList()));
    List<Box> kept = new ArrayList<>();
    columns.forEach(
        (column, all) -> {
          int room = page.room(all.size(), usual);
          kept.addAll(all.subList(0, room));
          if (room < all.size()) {
            kept.add(
                new Box("and " + (all.size() - room) + " more", Optional.empty(), column, false));
          }
        });
    Set<Box> drawn = Set.copyOf(kept);
    return new Diagram(
        words,
        List.copyOf(kept),
        arrows.stream()
            .filter(it -> drawn.contains(it.from()) && drawn.contains(it.to()))
            .toList());
  }

  /** A name for each box, by its position in the list. */
  public Function<Box, String> ids() {
    Map<Box, String> ids = new HashMap<>();
    boxes.forEach(box -> ids.put(box, "m" + ids.size()));
    return box -> Objects.requireNonNull(ids.get(box));
  }
}
