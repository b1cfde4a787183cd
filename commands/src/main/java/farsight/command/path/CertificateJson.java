package farsight.command.path;

import farsight.command.saved.Restoring;
import farsight.command.saved.Saved;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.path.NoPath;
import farsight.problem.Ids;
import farsight.problem.Problem;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The certificates of a "no" to a path question, in both directions. */
public final class CertificateJson {
  private static final Pattern ARGUMENT =
      Pattern.compile("(?s)A path needs at least [0-9]+ moves?: (.*)\\.$");

  private CertificateJson() {}

  public static JsonObject write(Problem problem, NoPath reason) {
    JsonObject json = JsonObject.of("kind", Ids.of(reason.kind()));
    return switch (reason.kind()) {
      case SAME_MATCHING, NOBODY_GAINS, STABLE_START, NO_WALK, WALKS_REPEAT, EXHAUSTED -> json;
      case STRANDED ->
          json.with("student", problem.studentName(((NoPath.Stranded) reason).student()));
      case DEADLOCK ->
          json.with(
              "students",
              ((NoPath.Deadlock) reason).students().stream().map(problem::studentName).toList());
      case NOT_UNDOABLE ->
          json.with("student", problem.studentName(((NoPath.NotUndoable) reason).student()));
      case TOO_SHORT -> json.with("lowerBound", ((NoPath.TooShort) reason).lowerBound());
      case NO_LONG_ENDING -> json.with("length", ((NoPath.NoLongEnding) reason).length());
      case INVARIANT ->
          json.with(
              "clauses",
              ((NoPath.Invariant) reason)
                  .clauses().stream().map(it -> placements(problem, it)).toList());
      case CONFLICT ->
          json.with(
              "requirements",
              ((NoPath.Conflict) reason)
                  .requirements().stream().map(it -> requirement(problem, it)).toList());
    };
  }

  public static List<JsonObject> placements(Problem problem, List<NoPath.Placement> placements) {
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

  public static NoPath read(Problem problem, Saved saved) {
    return switch (saved.get("kind").oneOf(NoPath.Kind.values())) {
      case SAME_MATCHING -> new NoPath.SameMatching();
      case NOBODY_GAINS -> new NoPath.NobodyGains();
      case STRANDED -> new NoPath.Stranded(saved.get("student").student(problem));
      case DEADLOCK -> new NoPath.Deadlock(saved.get("students").items(it -> it.student(problem)));
      case NOT_UNDOABLE -> new NoPath.NotUndoable(saved.get("student").student(problem));
      case TOO_SHORT -> new NoPath.TooShort(saved.get("lowerBound").whole(0), "");
      case NO_LONG_ENDING -> new NoPath.NoLongEnding(saved.get("length").whole(1));
      case INVARIANT ->
          new NoPath.Invariant(saved.get("clauses").items(it -> readPlacements(problem, it)));
      case CONFLICT ->
          new NoPath.Conflict(saved.get("requirements").items(it -> requirement(problem, it)));
      case STABLE_START -> new NoPath.StableStart();
      case NO_WALK -> new NoPath.NoWalk(false);
      case WALKS_REPEAT -> new NoPath.NoWalk(true);
      case EXHAUSTED -> new NoPath.Exhausted();
    };
  }

  private static NoPath.Requirement requirement(Problem problem, Saved saved) {
    return new NoPath.Requirement(
        saved.get("rule").oneOf(NoPath.Rule.values()),
        saved.optional("student").stream().mapToInt(it -> it.student(problem)).findFirst(),
        saved.optional("school").stream().mapToInt(it -> it.place(problem)).findFirst());
  }

  public static List<NoPath.Placement> readPlacements(Problem problem, Saved saved) {
    return saved.items(
        it ->
            new NoPath.Placement(
                it.get("student").student(problem), it.get("school").place(problem)));
  }

  /**
   * As {@link #read}, for an answer that is to be shown. The argument for a bound on length is
   * saved only in words, within the "reason" of the answer.
   */
  public static NoPath restore(Problem problem, Saved certificate, Saved answer) {
    NoPath reason = read(problem, certificate);
    if (!(reason instanceof NoPath.TooShort bound)) {
      return reason;
    }
    Matcher argument = ARGUMENT.matcher(Restoring.text(answer.get("reason")));
    return new NoPath.TooShort(
        bound.lowerBound(), argument.find() ? argument.group(1) : "the answer does not say why");
  }
}
