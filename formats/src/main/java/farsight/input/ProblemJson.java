package farsight.input;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.json.JsonObject;
import farsight.json.JsonWriter;
import farsight.json.Node;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Problems in Farsight's own JSON. */
public final class ProblemJson {
  private ProblemJson() {}

  public static Problem read(Node root) {
    Map<String, Node> members = root.object("the problem", List.of("name", "students", "schools"));
    Map<String, Node> students = root.get("the problem", "students").object("\"students\"");
    Map<String, Node> schools = root.get("the problem", "schools").object("\"schools\"");
    Side studentSide = new Side("student", students.keySet());
    Side schoolSide = new Side("school", schools.keySet());

    List<int[]> preferences = new ArrayList<>();
    students.forEach(
        (name, list) ->
            preferences.add(schoolSide.numbers("student \"" + name + "\"", list, true)));
    List<int[]> priorities = new ArrayList<>();
    int[] capacities = new int[schools.size()];
    schools.forEach(
        (name, school) -> {
          String owner = "school \"" + name + "\"";
          Node priority = school.object(owner, List.of("capacity", "priority")).get("priority");
          capacities[priorities.size()] =
              school.get(owner, "capacity").whole("the capacity of " + owner, 0);
          priorities.add(
              priority == null ? new int[0] : studentSide.numbers(owner, priority, false));
        });
    Node name = members.get("name");
    return Problem.of(
            preferences.toArray(int[][]::new), capacities, priorities.toArray(int[][]::new))
        .withNames(List.copyOf(students.keySet()), List.copyOf(schools.keySet()))
        .withName(name == null ? "" : name.text("the problem's name"));
  }

  /** The declared students or schools, as others list them. */
  private static final class Side {
    private final String kind;
    private final Map<String, Integer> numbers = new HashMap<>();

    Side(String kind, Set<String> names) {
      this.kind = kind;
      names.forEach(name -> numbers.put(name, numbers.size()));
    }

    int[] numbers(String owner, Node list, boolean mayHoldNull) {
      List<Node> items = list.array("the list of " + owner);
      String entry = "an entry in the list of " + owner;
      Set<Integer> seen = new HashSet<>();
      int[] listed = new int[items.size()];
      for (int k = 0; k < listed.length; k++) {
        Node item = items.get(k);
        Integer number =
            item.isNull() && mayHoldNull
                ? Integer.valueOf(UNASSIGNED)
                : numbers.get(item.name(entry));
        if (number == null) {
          throw item.error(owner + " lists an unknown " + kind + ", " + JsonWriter.line(item));
        }
        if (!seen.add(number)) {
          throw item.error(owner + " lists " + JsonWriter.line(item) + " twice");
        }
        listed[k] = number;
      }
      return listed;
    }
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
