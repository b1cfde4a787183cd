package farsight.command.path;

import farsight.command.saved.Saved;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.path.ImprovingPath;
import farsight.path.Move;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** A path as its start and the changes of each move. */
public final class PathJson {
  private PathJson() {}

  public static JsonObject write(Problem problem, Rules rules, ImprovingPath path) {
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
      if (!rules.myopic().isEmpty()) {
        moves.get(step).put("references", references(problem, rules, path, step));
      }
    }
    return JsonObject.of("start", MatchingJson.write(problem, path.start())).with("moves", moves);
  }

  /** For each member of a move, the step whose matching she compares her place with. */
  static JsonObject references(Problem problem, Rules rules, ImprovingPath path, int step) {
    JsonObject json = new JsonObject();
    for (int i : path.moves().get(step).students()) {
      json.put(problem.studentName(i), rules.reference(i, step, path.length()));
    }
    return json;
  }

  private static List<String> students(Problem problem, List<Integer> students) {
    return students.stream().map(problem::studentName).toList();
  }

  /** Only the checker makes a path, so a saved one that breaks the rules is a {@link Fault}. */
  public static ImprovingPath read(Problem problem, Rules rules, Saved path) {
    List<Matching> matchings = new ArrayList<>(List.of(path.get("start").matching(problem)));
    List<List<Integer>> coalitions = new ArrayList<>();
    for (Saved move : path.get("moves").items(it -> it)) {
      matchings.add(
          MatchingJson.changed(
              problem, matchings.get(matchings.size() - 1), move.get("changes").value()));
      coalitions.add(move.get("students").items(it -> it.student(problem)));
    }
    return Replay.valid(new PathChecker(problem, rules).check(matchings, coalitions));
  }
}
