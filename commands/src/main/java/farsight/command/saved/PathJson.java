package farsight.command.saved;

import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.json.Node;
import farsight.path.ImprovingPath;
import farsight.path.Move;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A path as its start and the changes of each move. */
public final class PathJson {
  private PathJson() {}

  static JsonObject write(Problem problem, Rules rules, ImprovingPath path) {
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
  private static JsonObject references(Problem problem, Rules rules, ImprovingPath path, int step) {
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
  static ImprovingPath read(Codecs codecs, Saved path) {
    Problem problem = codecs.problem();
    List<Saved> moves = path.get("moves").items(it -> it);
    List<Matching> matchings = new ArrayList<>(List.of(codecs.matching().read(path.get("start"))));
    List<List<Integer>> coalitions = new ArrayList<>();
    for (Saved move : moves) {
      codecs.budget().check();
      Node changes = move.get("changes").value();
      changes.object("the changes of move " + matchings.size());
      matchings.add(
          Fault.ifUnfit(
              "move " + matchings.size(),
              () -> MatchingJson.changed(problem, matchings.get(matchings.size() - 1), changes)));
      coalitions.add(codecs.students().read(move.get("students")));
    }
    ImprovingPath checked =
        valid(new PathChecker(problem, codecs.rules()).check(matchings, coalitions));
    for (int k = 0; k < moves.size(); k++) {
      List<Integer> schools = checked.moves().get(k).schools();
      Fault.unless(
          Set.copyOf(codecs.place().list().read(moves.get(k).get("schools")))
              .equals(Set.copyOf(schools)),
          "move "
              + (k + 1)
              + " names the wrong schools, which are "
              + schools.stream().map(problem::schoolName).toList());
      if (moves.get(k).has("references")) {
        moves.get(k).get("references").requireSame(references(problem, codecs.rules(), checked, k));
      }
    }
    return checked;
  }

  public static ImprovingPath valid(PathChecker.Verdict verdict) {
    if (verdict instanceof PathChecker.Invalid invalid) {
      throw new Fault("move " + invalid.move() + " fails, as " + invalid.reason());
    }
    return verdict.ifValid().orElseThrow();
  }
}
