package farsight.command.match;

import farsight.command.query.Fields;
import farsight.command.query.MatchingField;
import farsight.command.query.Option;
import farsight.input.MatchingJson;
import farsight.json.Node;
import farsight.mechanism.StandardMechanism;
import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The matchings that a user sets beside the mechanisms' outcomes.
 *
 * @param mechanisms those that were given by a mechanism's name, and so are simply run
 */
record OwnMatchings(Map<String, Matching> byName, List<StandardMechanism> mechanisms) {

  static final Option MATCHING =
      Option.text(
              "--matching",
              "M",
              "A matching of your own, to judge beside them. It may be repeated.")
          .repeated();
  static final Option LABEL =
      Option.text(
              "--label",
              "NAME",
              "What to call each --matching in turn. The default is what you typed.")
          .repeated();

  static OwnMatchings read(MatchingField reader) {
    Fields fields = reader.fields();
    List<Node> nodes = fields.list(MATCHING);
    List<Node> labels = fields.list(LABEL);
    if (labels.size() > nodes.size()) {
      throw labels.get(nodes.size()).error("there are more labels than matchings");
    }
    Map<String, Matching> byName = new LinkedHashMap<>();
    List<StandardMechanism> mechanisms = new ArrayList<>();
    for (int k = 0; k < nodes.size(); k++) {
      Node node = nodes.get(k);
      Node label = k < labels.size() ? labels.get(k) : node;
      String name =
          k >= labels.size() && node.isObject() ? "matching " + (k + 1) : label.text("a name");
      Optional<StandardMechanism> mechanism =
          StandardMechanism.named(name).filter(it -> it.id().equals(name));
      if (mechanism.isEmpty()) {
        Matching matching = reader.read(node);
        if (!byName.computeIfAbsent(name, it -> matching).equals(matching)) {
          throw label.error("two different matchings are called \"" + name + "\"");
        }
      } else if (name.equals(node.value())) {
        mechanisms.add(mechanism.get());
      } else {
        throw label.error("\"" + name + "\" is a mechanism; choose another label");
      }
    }
    if (!byName.isEmpty()) {
      // A saved answer depends on no file, and yet its entries keep the names that were typed.
      fields.note(
          MATCHING, () -> MatchingJson.write(reader.problem(), List.copyOf(byName.values())));
      fields.note(LABEL, () -> List.copyOf(byName.keySet()));
    }
    return new OwnMatchings(Collections.unmodifiableMap(byName), List.copyOf(mechanisms));
  }
}
