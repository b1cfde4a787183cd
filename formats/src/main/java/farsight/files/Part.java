package farsight.files;

import farsight.json.Node;
import java.util.List;
import java.util.Map;

/**
 * What one table or dictionary says of a problem.
 *
 * @param lists by student or by school, with nested lists for ties
 * @param schools those that it declares apart from its lists
 * @param sparse whether it has no entry for an owner who lists nothing
 */
record Part(
    Node place,
    Map<String, Node> lists,
    Map<String, Node> capacities,
    List<String> schools,
    boolean sparse) {

  static Part ofLists(Node place, Map<String, Node> lists, List<String> schools) {
    return new Part(place, lists, Map.of(), schools, false);
  }

  static Part ofCapacities(Node place, Map<String, Node> capacities) {
    return new Part(place, Map.of(), capacities, List.of(), false);
  }

  /** Adds the entry of a student or a school, who must not have one yet. */
  static <T> void declare(Map<String, T> entries, String kind, Node name, T entry) {
    if (entries.put(name.name(kind), entry) != null) {
      throw name.error(kind + " \"" + name.name(kind) + "\" is given twice");
    }
  }
}
