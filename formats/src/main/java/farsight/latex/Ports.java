package farsight.latex;

import farsight.exhibit.Diagram;
import farsight.exhibit.Diagram.Arrow;
import farsight.exhibit.Diagram.Box;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where the arrows of a diagram meet the sides of its boxes. Each head has a point of its own, so
 * that no other arrow hides it, and the tails on one side share another. The points of a side are
 * in the order of the boxes at the far ends, so that the arrows do not cross there.
 */
final class Ports {
  /** The millimetres between two points, which is more than the width of a head. */
  private static final double PITCH = 2.2;

  private record Side(Box box, boolean east) {}

  /** An end of one arrow, or all the tails that lead to the next column. */
  private record Port(Optional<Arrow> arrow) {
    static Port ofTail(Arrow arrow) {
      return new Port(Optional.of(arrow).filter(Ports::runsAbove));
    }
  }

  private final Map<Side, List<Port>> sides = new HashMap<>();

  Ports(Diagram diagram) {
    Map<Box, Integer> rows = new HashMap<>();
    Map<Integer, Integer> heights = new HashMap<>();
    diagram.boxes().forEach(box -> rows.put(box, heights.merge(box.column(), 1, Integer::sum)));
    Map<Side, Map<Port, Integer>> far = new HashMap<>();
    for (Arrow arrow : diagram.arrows()) {
      int top = leavesEast(arrow) ? -1 : 0;
      far.computeIfAbsent(tailSide(arrow), it -> new LinkedHashMap<>())
          .merge(
              Port.ofTail(arrow),
              runsAbove(arrow) ? top : rows.getOrDefault(arrow.to(), 0),
              Math::max);
      far.computeIfAbsent(headSide(arrow), it -> new LinkedHashMap<>())
          .put(
              new Port(Optional.of(arrow)),
              runsAbove(arrow) ? top : rows.getOrDefault(arrow.from(), 0));
    }
    far.forEach(
        (side, ports) ->
            sides.put(
                side,
                ports.entrySet().stream()
                    .sorted(Map.Entry.comparingByValue())
                    .map(Map.Entry::getKey)
                    .toList()));
  }

  /** An arrow between the outer columns runs above the middle one. */
  private static boolean runsAbove(Arrow arrow) {
    return Math.abs(arrow.to().column() - arrow.from().column()) > 1;
  }

  /** An arrow within a column leaves and returns on the east. */
  static boolean leavesEast(Arrow arrow) {
    return arrow.to().column() >= arrow.from().column();
  }

  static boolean entersEast(Arrow arrow) {
    return arrow.to().column() <= arrow.from().column();
  }

  /** The millimetres above the middle of its side. */
  double tail(Arrow arrow) {
    return shift(tailSide(arrow), Port.ofTail(arrow));
  }

  double head(Arrow arrow) {
    return shift(headSide(arrow), new Port(Optional.of(arrow)));
  }

  /** The millimetres that the box must be high, to have room for its points. */
  double height(Box box) {
    return PITCH
        * (1 + Math.max(ports(new Side(box, true)).size(), ports(new Side(box, false)).size()));
  }

  private double shift(Side side, Port port) {
    return PITCH * ((ports(side).size() - 1) / 2.0 - ports(side).indexOf(port));
  }

  private List<Port> ports(Side side) {
    return sides.getOrDefault(side, List.of());
  }

  private static Side tailSide(Arrow arrow) {
    return new Side(arrow.from(), leavesEast(arrow));
  }

  private static Side headSide(Arrow arrow) {
    return new Side(arrow.to(), entersEast(arrow));
  }
}
