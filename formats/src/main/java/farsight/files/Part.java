package farsight.files;

import farsight.input.Draft;
import farsight.json.Node;
import farsight.json.Placed;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What one table or dictionary says of a problem.
 *
 * @param lists by student or by school, with nested lists for ties
 * @param schools those that it declares apart from its lists
 */
record Part(
    Node place,
    Map<String, Node> lists,
    Map<String, Node> capacities,
    List<String> schools,
    Shape shape)
    implements Placed {

  /** How the lists were written. */
  enum Shape {
    /** With nothing but names in them. */
    EXACT,
    /** A row for each pair, and so perhaps none for an owner who lists nothing. */
    LONG,
    /** A cell for each entry. */
    WIDE,
    /** One cell for each owner, which may hold her whole list. */
    ONE_CELL
  }

  Part withLists(Map<String, Node> others) {
    return new Part(place, others, capacities, schools, shape);
  }

  /** The names in all lists. */
  Stream<Node> entries() {
    return lists.values().stream().flatMap(Draft::names);
  }

  static Part ofLists(Node place, Map<String, Node> lists, List<String> schools) {
    return new Part(place, lists, Map.of(), schools, Shape.EXACT);
  }

  static Part ofCapacities(Node place, Map<String, Node> capacities) {
    return new Part(place, Map.of(), capacities, List.of(), Shape.EXACT);
  }

  /** Adds the entry of a student or a school, who must not have one yet. */
  static <T> void declare(Map<String, T> entries, String kind, Node name, T entry) {
    if (entries.put(name.name(kind), entry) != null) {
      throw name.error(kind + " \"" + name.name(kind) + "\" is given twice");
    }
  }
}
