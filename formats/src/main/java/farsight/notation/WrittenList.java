package farsight.notation;

import farsight.json.Node;
import farsight.json.Placed;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;

/**
 * A list as it was found, before its names are told apart.
 *
 * @param cells one text that holds the whole list, or a text for each rank
 */
record WrittenList(
    Label label, List<String> cells, Optional<Node> seats, Optional<Title> title, Node place)
    implements Placed {
  /** The capacity may be in the label, or in a cell of its own. */
  WrittenList {
    Optional<Node> own = label.seats().map(it -> Capacities.number(it, place));
    if (own.isPresent()
        && seats.isPresent()
        && !own.map(Node::value).equals(seats.map(Node::value))) {
      throw place.error("school \"" + label.owner() + "\" is given two capacities");
    }
    seats = own.isPresent() ? own : seats;
  }

  /** A capacity may stand at the end of the line. */
  static WrittenList inLine(Label label, String text, Optional<Title> title, Node place) {
    Matcher seats = Capacities.AFTER_LIST.matcher(text);
    seats
        .region(Math.max(0, text.length() - Capacities.LONGEST), text.length())
        .useTransparentBounds(true);
    return seats.find()
        ? new WrittenList(
            label,
            List.of(text.substring(0, seats.start()).strip()),
            Optional.of(Capacities.number(seats.group().replaceAll("[^0-9]", ""), place)),
            title,
            place)
        : new WrittenList(label, List.of(text), Optional.empty(), title, place);
  }

  WrittenList holding(String list) {
    return new WrittenList(label, List.of(list), seats, title, place);
  }
}
