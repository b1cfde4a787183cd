package farsight.input;

import farsight.json.JsonObject;
import farsight.json.Node;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Problems in Farsight's own JSON. */
public final class ProblemJson {
  private static final String LISTS =
      "preferences|preference|prefs|priorities|ranking|choices|preferencelist";
  private static final String CAPACITY = "capacity|quota|seats|upperquota";
  private static final List<Pattern> PROBLEM =
      Members.keys(
          "name|title|description",
          "students|(students?|residents?|applicants?|doctors?|pupils?|men|suitors?)(prefs|preferences)?|preferences",
          "schools|(schools?|hospitals?|colleges?|projects?|programs?|courses?|women|reviewers?)(prefs|preferences|priorities)?|priorities",
          "capacities|(school|hospital)capacities|quotas",
          "ties");
  private static final List<Pattern> STUDENT = Members.keys(LISTS, "name|id");
  private static final List<Pattern> SCHOOL =
      Members.keys(CAPACITY, "priority|" + LISTS, "name|id");

  /** What a batch writes around a problem. */
  private static final Set<String> OF_A_BATCH = Set.of("id", "expected", "rendered");

  private ProblemJson() {}

  /** Reads a problem that has no ties. */
  public static Problem read(Node root) {
    return draft(root, OptionalInt.empty()).resolve(Optional.empty(), false);
  }

  /**
   * Reads a problem, or the one in a saved answer. {@code uniform} is for one without capacities.
   */
  public static Draft draft(Node document, OptionalInt uniform) {
    Members root = new Members(unwrapped(document), "the problem", PROBLEM, OF_A_BATCH);
    Map<String, Node> students =
        new LinkedHashMap<>(byName(root.required("students"), "student", STUDENT));
    students.replaceAll(
        (student, entry) ->
            entry.isObject()
                ? new Members(entry, "student \"" + student + "\"", STUDENT, Set.of())
                    .required("preferences")
                : entry);
    Map<String, Node> apart =
        new LinkedHashMap<>(
            root.optional("capacities").map(it -> it.object("\"capacities\"")).orElse(Map.of()));
    Map<String, Node> priorities = new HashMap<>();
    Map<String, Node> capacities = new LinkedHashMap<>();
    byName(root.required("schools"), "school", SCHOOL)
        .forEach(
            (school, entry) -> {
              Node object = entry.isArray() ? entry.holding(Map.of("priority", entry)) : entry;
              Members members = new Members(object, "school \"" + school + "\"", SCHOOL, Set.of());
              Optional<Node> own =
                  members.optional("capacity").or(() -> Optional.ofNullable(apart.remove(school)));
              capacities.put(school, Draft.capacity(own, entry.holding(school), uniform));
              members.optional("priority").ifPresent(list -> priorities.put(school, list));
            });
    apart.forEach(
        (school, capacity) -> {
          throw capacity.error("school \"" + school + "\" is unknown, or has a capacity already");
        });
    return new Draft(
        root.optional("name").map(it -> it.name("the problem's name")).orElse(""),
        students,
        priorities,
        capacities,
        root.optional("ties").map(it -> it.object("\"ties\"")).orElse(Map.of()));
  }

  /** A counterexample comes before the problem of the query. */
  private static Node unwrapped(Node node) {
    Map<String, Node> members = node.object("the problem");
    Node several = members.get("problems");
    if (several != null && several.isArray()) {
      List<Node> problems = several.array("the problems");
      if (problems.size() != 1) {
        throw several.error("it holds " + problems.size() + " problems, and one is needed");
      }
      return problems.get(0);
    }
    for (String key : List.of("problem", "query")) {
      Node inner = members.get(key);
      if (inner != null && inner.isObject() && !members.containsKey("students")) {
        return unwrapped(inner);
      }
    }
    if (members.containsKey("command") || members.containsKey("formatVersion")) {
      throw node.error("this saved answer or query holds no problem");
    }
    return node;
  }

  /** An object by name, or a list of objects that each hold their name. */
  private static Map<String, Node> byName(Node side, String kind, List<Pattern> keys) {
    if (!side.isArray() || !side.array(kind).stream().allMatch(Node::isObject)) {
      return side.object("\"" + kind + "s\"");
    }
    Map<String, Node> entries = new LinkedHashMap<>();
    for (Node entry : side.array(kind)) {
      String name = new Members(entry, "a " + kind, keys, Set.of()).required("name").name("a name");
      if (entries.put(name, entry) != null) {
        throw entry.error(kind + " \"" + name + "\" is given twice");
      }
    }
    return entries;
  }

  /** With the students' ties, if a lottery has broken any. */
  public static JsonObject writeWithTies(Problem problem) {
    JsonObject ties = new JsonObject();
    for (int i : new TreeSet<>(problem.ties().groups().keySet())) {
      ties.put(
          problem.studentName(i),
          problem.ties().of(i).stream()
              .map(group -> group.stream().map(problem::schoolName).toList())
              .toList());
    }
    return ties.isEmpty() ? write(problem) : write(problem).with("ties", ties);
  }

  public static JsonObject write(Problem problem) {
    JsonObject students = new JsonObject();
    for (int i = 0; i < problem.studentCount(); i++) {
      List<@Nullable String> list = new ArrayList<>();
      for (int place : problem.preferenceList(i)) {
        list.add(MatchingJson.place(problem, place));
      }
      students.put(problem.studentName(i), list);
    }
    JsonObject schools = new JsonObject();
    for (int s = 0; s < problem.schoolCount(); s++) {
      List<String> priority =
          Arrays.stream(problem.priorityList(s)).mapToObj(problem::studentName).toList();
      schools.put(
          problem.schoolName(s),
          JsonObject.of("capacity", problem.capacity(s)).with("priority", priority));
    }
    JsonObject json =
        problem.name().isEmpty() ? new JsonObject() : JsonObject.of("name", problem.name());
    return json.with("students", students).with("schools", schools);
  }
}
