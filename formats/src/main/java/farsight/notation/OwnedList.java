package farsight.notation;

import farsight.input.Draft;
import farsight.json.Node;
import farsight.json.Placed;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An owner and her list of names, best first, before it is known which side she is on.
 *
 * @param entries names, and lists of names that are tied
 */
record OwnedList(String owner, List<Node> entries, WrittenList source) implements Placed {
  @Override
  public Node place() {
    return source.place();
  }

  Optional<Title> title() {
    return source.title();
  }

  Stream<String> names() {
    return entries.stream().flatMap(Draft::names).map(it -> it.name("a name"));
  }
}
