package farsight.notation;

import farsight.json.Node;
import farsight.json.Placed;
import java.util.List;

/** A piece of a text whose markup has been removed. */
sealed interface Block {
  /** A line outside the tables, and the bullet or the number that stood before it. */
  record Text(String text, Node place, String bullet) implements Block, Placed {
    Text(String text, Node place) {
      this(text, place, "");
    }
  }

  /** A caption that belongs to no single table, and so is the heading of nothing. */
  record Aside(String text, Node place) implements Block {}

  /** A table, none of whose rows is blank. */
  record Grid(List<List<Cell>> rows) implements Block {}

  /**
   * A cell that spans several columns is repeated in each, and only the first copy has the text.
   */
  record Cell(String text, Node place, boolean spans) implements Placed {}
}
