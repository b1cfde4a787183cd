package farsight.command.path;

import farsight.bound.LengthBound;
import farsight.certificate.LengthCertificate;
import farsight.command.saved.Fault;
import farsight.command.saved.Saved;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.problem.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** The "bound" of an answer, which is the certificate of a lemma on length, in both directions. */
public final class BoundJson {
  private BoundJson() {}

  public static JsonObject write(Problem problem, LengthBound bound) {
    LengthCertificate certificate = bound.certificate();
    Function<String, JsonObject> kind =
        it -> JsonObject.of("kind", it).with("length", bound.length());
    if (certificate instanceof LengthCertificate.BeyondHorizon it) {
      return kind.apply("beyond-horizon")
          .with("obstacle", CertificateJson.write(problem, it.obstacle()));
    } else if (certificate instanceof LengthCertificate.Round it) {
      return kind.apply("round")
          .with("student", problem.studentName(it.student()))
          .with("rounds", write(problem, it.rounds()));
    } else if (certificate instanceof LengthCertificate.LastRelease it) {
      return kind.apply("last-release")
          .with("school", problem.schoolName(it.school()))
          .with("rounds", write(problem, it.rounds()));
    } else if (certificate instanceof LengthCertificate.Bottleneck it) {
      return kind.apply("bottleneck")
          .with("school", problem.schoolName(it.school()))
          .with("top", it.top());
    } else if (certificate instanceof LengthCertificate.Hall it) {
      return kind.apply("hall")
          .with("moves", it.moves())
          .with(
              "seats",
              it.seats().stream()
                  .map(
                      seat ->
                          JsonObject.of("school", problem.schoolName(seat.school()))
                              .with("seat", seat.k()))
                  .toList())
          .with("rounds", write(problem, it.rounds()));
    }
    if (certificate instanceof LengthCertificate.Actions) {
      return kind.apply("actions");
    }
    return kind.apply(
        certificate instanceof LengthCertificate.DirectMove ? "direct-move" : "entrants");
  }

  private static JsonObject write(Problem problem, Map<Integer, Integer> rounds) {
    JsonObject json = new JsonObject();
    rounds.forEach((student, round) -> json.put(problem.studentName(student), round));
    return json;
  }

  static LengthCertificate read(Problem problem, Saved saved) {
    return switch (saved
        .get("kind")
        .oneOf(
            "direct-move",
            "entrants",
            "actions",
            "beyond-horizon",
            "round",
            "last-release",
            "hall",
            "bottleneck")) {
      case "direct-move" -> new LengthCertificate.DirectMove();
      case "actions" -> new LengthCertificate.Actions();
      case "beyond-horizon" ->
          new LengthCertificate.BeyondHorizon(CertificateJson.read(problem, saved.get("obstacle")));
      case "round" ->
          new LengthCertificate.Round(
              saved.get("student").student(problem), rounds(problem, saved));
      case "last-release" ->
          new LengthCertificate.LastRelease(
              saved.get("school").place(problem), rounds(problem, saved));
      case "bottleneck" ->
          new LengthCertificate.Bottleneck(
              saved.get("school").place(problem), saved.get("top").whole(0));
      case "hall" ->
          new LengthCertificate.Hall(
              saved.get("moves").whole(0),
              saved
                  .get("seats")
                  .items(
                      it ->
                          new LengthCertificate.Seat(
                              it.get("school").place(problem), it.get("seat").whole(0))),
              rounds(problem, saved));
      default -> new LengthCertificate.Entrants();
    };
  }

  private static Map<Integer, Integer> rounds(Problem problem, Saved bound) {
    Map<Integer, Integer> rounds = new HashMap<>();
    bound
        .get("rounds")
        .value()
        .object("the rounds")
        .forEach(
            (name, round) ->
                rounds.put(
                    Fault.ifUnfit(
                        "the rounds", () -> MatchingJson.student(problem, round.holding(name))),
                    round.whole("a round", 0)));
    return rounds;
  }
}
