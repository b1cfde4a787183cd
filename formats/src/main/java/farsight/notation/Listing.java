package farsight.notation;

import farsight.json.Node;
import java.util.List;
import java.util.Optional;

/**
 * A list as it was found, before its names are told apart.
 *
 * @param cells one text that holds the whole list, or a text for each rank
 */
record Listing(
    Label label, List<String> cells, Optional<Node> seats, Optional<Title> title, Node place) {
  /** The capacity may be in the label, or in a cell of its own. */
  Listing {
    Optional<Node> own = label.seats().map(it -> Capacities.number(it, place));
    if (own.isPresent()
        && seats.isPresent()
        && !own.map(Node::value).equals(seats.map(Node::value))) {
      throw place.error("school \"" + label.owner() + "\" is given two capacities");
    }
    seats = own.isPresent() ? own : seats;
  }

  Listing holding(String list) {
    return new Listing(label, List.of(list), seats, title, place);
  }
}
