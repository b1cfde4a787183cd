package farsight.notation;

import farsight.json.Node;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An owner and her list of names, best first, before it is known which side she is on.
 *
 * @param entries names, and lists of names that are tied
 */
record OwnedList(String owner, List<Node> entries, WrittenList source) {
  Node place() {
    return source.place();
  }

  Optional<Title> title() {
    return source.title();
  }

  Stream<String> names() {
    return entries.stream()
        .<Node>mapMulti(
            (entry, names) -> {
              if (entry.isArray()) {
                entry.array("a tie").forEach(names);
              } else {
                names.accept(entry);
              }
            })
        .map(it -> it.name("a name"));
  }
}
