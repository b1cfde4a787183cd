package farsight.command.path;

import farsight.command.saved.Saved;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.path.NoPath;
import farsight.problem.Ids;
import farsight.problem.Problem;
import java.util.List;

/** The certificates of a "no" to a path question, in both directions. */
public final class CertificateJson {
  private CertificateJson() {}

  public static JsonObject write(Problem problem, NoPath reason) {
    if (reason instanceof NoPath.SameMatching) {
      return JsonObject.of("kind", "same-matching");
    } else if (reason instanceof NoPath.NobodyGains) {
      return JsonObject.of("kind", "nobody-gains");
    } else if (reason instanceof NoPath.Stranded it) {
      return JsonObject.of("kind", "stranded").with("student", problem.studentName(it.student()));
    } else if (reason instanceof NoPath.Deadlock it) {
      return JsonObject.of("kind", "deadlock")
          .with("students", it.students().stream().map(problem::studentName).toList());
    } else if (reason instanceof NoPath.TooShort it) {
      return JsonObject.of("kind", "too-short").with("lowerBound", it.lowerBound());
    } else if (reason instanceof NoPath.StableStart) {
      return JsonObject.of("kind", "stable-start");
    } else if (reason instanceof NoPath.NoWalk it) {
      return JsonObject.of("kind", it.repeating() ? "walks-repeat" : "no-walk");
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

  static NoPath read(Problem problem, Saved saved) {
    return switch (saved
        .get("kind")
        .oneOf(
            "same-matching",
            "nobody-gains",
            "stranded",
            "deadlock",
            "too-short",
            "no-long-ending",
            "invariant",
            "conflict",
            "stable-start",
            "no-walk",
            "walks-repeat",
            "exhausted")) {
      case "same-matching" -> new NoPath.SameMatching();
      case "nobody-gains" -> new NoPath.NobodyGains();
      case "stranded" -> new NoPath.Stranded(saved.get("student").student(problem));
      case "deadlock" ->
          new NoPath.Deadlock(saved.get("students").items(it -> it.student(problem)));
      case "too-short" -> new NoPath.TooShort(saved.get("lowerBound").whole(0), "");
      case "no-long-ending" -> new NoPath.NoLongEnding(saved.get("length").whole(1));
      case "invariant" ->
          new NoPath.Invariant(
              saved
                  .get("clauses")
                  .items(
                      clause ->
                          clause.items(
                              it ->
                                  new NoPath.Placement(
                                      it.get("student").student(problem),
                                      it.get("school").place(problem)))));
      case "conflict" ->
          new NoPath.Conflict(saved.get("requirements").items(it -> requirement(problem, it)));
      case "stable-start" -> new NoPath.StableStart();
      case "no-walk" -> new NoPath.NoWalk(false);
      case "walks-repeat" -> new NoPath.NoWalk(true);
      default -> new NoPath.Exhausted();
    };
  }

  private static NoPath.Requirement requirement(Problem problem, Saved saved) {
    return new NoPath.Requirement(
        saved.get("rule").oneOf(NoPath.Rule.values()),
        saved.optional("student").stream().mapToInt(it -> it.student(problem)).findFirst(),
        saved.optional("school").stream().mapToInt(it -> it.place(problem)).findFirst());
  }
}
