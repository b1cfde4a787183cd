package farsight.files;

import farsight.input.Draft;
import farsight.json.Node;
import farsight.problem.BadInputException;
import farsight.spelling.Spelling;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where a mention is enough to declare a name, a slip of the keyboard would declare another. */
final class Twins {
  private Twins() {}

  /** Spells each school as at its first mention. Schools that share a list are different ones. */
  static Part joined(Part students, Consumer<String> warnings) {
    Map<String, String> spelt = new HashMap<>();
    find(
        students.entries(),
        (mention, twin) -> {
          String name = mention.name("");
          if (students.lists().values().stream()
              .anyMatch(list -> holdsBoth(Draft.names(list), name, twin))) {
            return;
          } else if (!name.equalsIgnoreCase(twin)) {
            throw doubt(mention, twin, "school", "--capacities");
          }
          spelt.put(name, twin);
          warnings.accept(mention.remark("\"%s\" is read as \"%s\"".formatted(name, twin)));
        });
    Map<String, Node> lists = new LinkedHashMap<>(students.lists());
    if (!spelt.isEmpty()) {
      lists.replaceAll((student, list) -> respelt(list, spelt));
    }
    return students.withLists(lists);
  }

  /** In a table with a row for each pair, a slip would cut a student's list in two. */
  static void refuseOwners(Part students, Optional<Part> priorities) {
    find(
        students.lists().entrySet().stream().map(it -> it.getValue().holding(it.getKey())),
        (mention, twin) -> {
          if (!holdsBoth(priorities.stream().flatMap(Part::entries), mention.name(""), twin)) {
            throw doubt(mention, twin, "student", "--priorities");
          }
        });
  }

  private static void find(Stream<Node> mentions, BiConsumer<Node, String> found) {
    Set<String> seen = new HashSet<>();
    Map<String, String> firsts = new HashMap<>();
    mentions.forEach(
        mention -> {
          String name = Spelling.name(mention.name("a name"));
          String twin = seen.add(name) ? firsts.putIfAbsent(Spelling.folded(name), name) : null;
          if (twin != null) {
            found.accept(mention, twin);
          }
        });
  }

  private static boolean holdsBoth(Stream<Node> entries, String one, String other) {
    return entries
        .map(it -> it.name("a name"))
        .collect(Collectors.toSet())
        .containsAll(List.of(one, other));
  }

  private static Node respelt(Node entry, Map<String, String> spelt) {
    return entry.isArray()
        ? entry.holding(entry.array("").stream().map(it -> respelt(it, spelt)).toList())
        : entry.value() instanceof String name
            ? entry.holding(spelt.getOrDefault(name, name))
            : entry;
  }

  private static BadInputException doubt(Node mention, String twin, String kind, String option) {
    return mention.error(
        "\"%s\" and \"%s\" may be one %s or two; spell them alike, or name both in %s",
        mention.name(""), twin, kind, option);
  }
}
