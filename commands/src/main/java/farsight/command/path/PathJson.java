package farsight.command.path;

import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.path.ImprovingPath;
import farsight.path.Move;
import farsight.path.NoPath;
import farsight.problem.Ids;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** A path as its start and the changes of each move, and the certificates of a "no". */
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

  public static JsonObject certificate(Problem problem, NoPath reason) {
    if (reason instanceof NoPath.SameMatching) {
      return JsonObject.of("kind", "same-matching");
    } else if (reason instanceof NoPath.NobodyGains) {
      return JsonObject.of("kind", "nobody-gains");
    } else if (reason instanceof NoPath.Stranded it) {
      return JsonObject.of("kind", "stranded").with("student", problem.studentName(it.student()));
    } else if (reason instanceof NoPath.Deadlock it) {
      return JsonObject.of("kind", "deadlock").with("students", students(problem, it.students()));
    } else if (reason instanceof NoPath.TooShort it) {
      return JsonObject.of("kind", "too-short").with("lowerBound", it.lowerBound());
    } else if (reason instanceof NoPath.NoLongEnding it) {
      return JsonObject.of("kind", "no-long-ending").with("length", it.length());
    } else if (reason instanceof NoPath.Invariant it) {
      return JsonObject.of("kind", "invariant")
          .with("clauses", it.clauses().stream().map(clause -> clause(problem, clause)).toList());
    } else if (reason instanceof NoPath.Conflict it) {
      return JsonObject.of("kind", "conflict")
          .with(
              "requirements",
              it.requirements().stream().map(each -> requirement(problem, each)).toList());
    }
    return JsonObject.of("kind", "exhausted");
  }

  private static List<JsonObject> clause(Problem problem, List<NoPath.Placement> placements) {
    return placements.stream()
        .map(
            it ->
                JsonObject.of("student", problem.studentName(it.student()))
                    .with("school", MatchingJson.place(problem, it.place())))
        .toList();
  }

  private static JsonObject requirement(Problem problem, NoPath.Requirement requirement) {
    JsonObject json = JsonObject.of("rule", Ids.of(requirement.rule()));
    requirement.student().ifPresent(i -> json.put("student", problem.studentName(i)));
    requirement.school().ifPresent(s -> json.put("school", problem.schoolName(s)));
    return json;
  }

  private static List<String> students(Problem problem, List<Integer> students) {
    return students.stream().map(problem::studentName).toList();
  }
}
