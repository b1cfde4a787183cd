package farsight.input;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.json.JsonObject;
import farsight.json.Node;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matchings as objects from students' names to schools' names, with null for unassigned. */
public final class MatchingJson {
  private MatchingJson() {}

  /** Students who are left out are unassigned. */
  public static Matching read(Problem problem, Node node) {
    return changed(problem, Matching.empty(problem), node);
  }

  /** The matching with the places that the object gives. */
  public static Matching changed(Problem problem, Matching before, Node changes) {
    int[] places = before.places();
    changes
        .object("a matching")
        .forEach((name, place) -> places[student(problem, name, place)] = place(problem, place));
    return changes.locating(() -> Matching.of(problem, places));
  }

  public static int student(Problem problem, Node name) {
    return student(problem, name.name("a student"), name);
  }

  private static int student(Problem problem, String name, Node where) {
    return problem.student(name).orElseThrow(() -> where.error("unknown student \"" + name + "\""));
  }

  public static int place(Problem problem, Node node) {
    if (node.isNull()) {
      return UNASSIGNED;
    }
    String name = node.name("a school");
    return problem.school(name).orElseThrow(() -> node.error("unknown school \"" + name + "\""));
  }

  public static @Nullable String place(Problem problem, int place) {
    return place == UNASSIGNED ? null : problem.schoolName(place);
  }

  public static JsonObject write(Problem problem, Matching matching) {
    JsonObject json = new JsonObject();
    for (int i = 0; i < problem.studentCount(); i++) {
      json.put(problem.studentName(i), place(problem, matching.place(i)));
    }
    return json;
  }

  public static List<JsonObject> write(Problem problem, List<Matching> matchings) {
    return matchings.stream().map(matching -> write(problem, matching)).toList();
  }
}
