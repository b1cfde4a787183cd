package farsight.command.path;

import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.path.ImprovingPath;
import farsight.path.Move;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** A path as its start and the changes of each move. */
public final class PathJson {
  private PathJson() {}

  public static JsonObject write(Problem problem, ImprovingPath path) {
    List<JsonObject> moves = new ArrayList<>();
    for (int step = 0; step < path.length(); step++) {
      Matching before = path.matchings().get(step);
      Matching after = path.matchings().get(step + 1);
      JsonObject changes = new JsonObject();
      for (int i = 0; i < problem.studentCount(); i++) {
        if (before.place(i) != after.place(i)) {
          changes.put(problem.studentName(i), MatchingJson.place(problem, after.place(i)));
        }
      }
      Move move = path.moves().get(step);
      moves.add(
          JsonObject.of("students", students(problem, move.students()))
              .with("schools", move.schools().stream().map(problem::schoolName).toList())
              .with("changes", changes));
    }
    return JsonObject.of("start", MatchingJson.write(problem, path.start())).with("moves", moves);
  }

  private static List<String> students(Problem problem, List<Integer> students) {
    return students.stream().map(problem::studentName).toList();
  }
}
