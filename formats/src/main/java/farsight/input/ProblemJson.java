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
import org.jspecify.annotations.Nullable;

/** Problems in Farsight's own JSON. */
public final class ProblemJson {
  private ProblemJson() {}

  /** Reads a problem that has no ties. */
  public static Problem read(Node root) {
    return draft(root).resolve(Optional.empty());
  }

  public static Draft draft(Node root) {
    Node name = root.object("the problem", List.of("name", "students", "schools")).get("name");
    Map<String, Node> students = root.get("the problem", "students").object("\"students\"");
    Map<String, Node> priorities = new HashMap<>();
    Map<String, Node> capacities = new LinkedHashMap<>();
    root.get("the problem", "schools")
        .object("\"schools\"")
        .forEach(
            (school, entry) -> {
              String owner = "school \"" + school + "\"";
              Node priority = entry.object(owner, List.of("capacity", "priority")).get("priority");
              capacities.put(school, entry.get(owner, "capacity"));
              if (priority != null) {
                priorities.put(school, priority);
              }
            });
    return new Draft(
        name == null ? "" : name.name("the problem's name"), students, priorities, capacities);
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
