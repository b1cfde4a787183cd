package farsight.input;

import farsight.json.Node;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads a matching from JSON or YAML: by student, by school, as pairs, or from a saved answer. */
public final class MatchingTree {
  private static final List<String> WRAPPERS =
      List.of(
          "matching",
          "matches",
          "assignment",
          "assignments",
          "result",
          "resident_sided",
          "student_sided",
          "man_sided");

  private MatchingTree() {}

  /** {@code choice} names one of the matchings of a saved answer. */
  public static Matching read(Problem problem, Node node, Optional<String> choice) {
    MatchingDraft places = new MatchingDraft(problem);
    if (node.isArray()) {
      refuse(choice, node);
      node.array("a matching").forEach(pair -> pair(places, pair));
      return places.matching(node);
    }
    Map<String, Node> members = node.object("a matching");
    Node mechanisms = members.get("mechanisms");
    if (mechanisms != null && mechanisms.isObject()) {
      Map<String, Matching> all = new LinkedHashMap<>();
      mechanisms
          .object("the mechanisms")
          .forEach((name, it) -> all.put(name, read(problem, it, Optional.empty())));
      return chosen(all, choice, node);
    }
    for (String key : WRAPPERS) {
      Node inner = members.get(key);
      if (inner != null && (inner.isObject() || inner.isArray()) && places.school(key).isEmpty()) {
        return read(problem, inner, choice);
      }
    }
    refuse(choice, node);
    if (members.containsKey("formatVersion") && members.containsKey("query")) {
      throw node.error("this saved answer is not of match, so it names no one matching");
    }
    members.forEach((key, value) -> member(places, value.holding(key), value));
    return places.matching(node);
  }

  /** For a file whose one matching has no name. */
  public static void refuse(Optional<String> choice, Node node) {
    if (choice.isPresent()) {
      throw node.error("it holds only one matching, so leave out #" + choice.get());
    }
  }

  /** One of a file's named matchings. Where they are all the same, none need be chosen. */
  public static Matching chosen(Map<String, Matching> all, Optional<String> choice, Node place) {
    List<Matching> found =
        all.entrySet().stream()
            .filter(it -> choice.isEmpty() || it.getKey().equalsIgnoreCase(choice.get()))
            .map(Map.Entry::getValue)
            .distinct()
            .toList();
    if (found.size() != 1) {
      throw place.error(
          all.isEmpty()
              ? "it holds no matching"
              : "it holds the matchings of %s; choose one after the file's name, as in FILE#%s"
                  .formatted(String.join(", ", all.keySet()), all.keySet().iterator().next()));
    }
    return found.get(0);
  }

  private static void member(MatchingDraft places, Node key, Node value) {
    boolean bySchool = places.isSchoolAlone(key.name(""));
    if (value.isArray()
        && (bySchool
            || places.school(key.name("")).isPresent()
            || places.student(key.name("")).isEmpty())) {
      places.fill(key, value.array("its students"));
    } else if (bySchool) {
      String names = value.isNull() ? "" : value.name("its students");
      places.fill(
          key,
          places.student(names).isPresent()
              ? List.of(value)
              : Stream.of(names.split("[\\s,;]+", -1)).map(value::holding).toList());
    } else if (value.isArray() && value.array("").size() <= 1) {
      places.put(key, value.array("").stream().findFirst().orElse(value.holding(null)));
    } else {
      places.put(key, value);
    }
  }

  private static void pair(MatchingDraft places, Node pair) {
    if (pair.isObject()) {
      places.put(
          field(pair, "student|resident|applicant"),
          field(pair, "school|hospital|project|college|match"));
    } else if (pair.isArray() && pair.array("a pair").size() == 2) {
      member(places, pair.array("a pair").get(0), pair.array("a pair").get(1));
    } else {
      throw pair.error("a matching that is a list must hold pairs, such as [\"i1\", \"s2\"]");
    }
  }

  private static Node field(Node pair, String keys) {
    return pair.object("a pair").entrySet().stream()
        .filter(it -> it.getKey().matches("(?i)(" + keys + ")(_?(id|name))?"))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(
            () -> pair.error("this pair has no \"" + keys.substring(0, keys.indexOf('|')) + "\""));
  }
}
