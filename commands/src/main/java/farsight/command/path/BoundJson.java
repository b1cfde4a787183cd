package farsight.command.path;

import farsight.bound.LengthBound;
import farsight.certificate.LengthCertificate;
import farsight.command.saved.Fault;
import farsight.command.saved.Saved;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.problem.Ids;
import farsight.problem.Problem;
import java.util.HashMap;
import java.util.Map;

/** The "bound" of an answer, which is the certificate of a lemma on length, in both directions. */
public final class BoundJson {
  private BoundJson() {}

  public static JsonObject write(Problem problem, LengthBound bound) {
    LengthCertificate certificate = bound.certificate();
    JsonObject json =
        JsonObject.of("kind", Ids.of(certificate.kind())).with("length", bound.length());
    return switch (certificate.kind()) {
      case DIRECT_MOVE, ENTRANTS, ACTIONS -> json;
      case BEYOND_HORIZON ->
          json.with(
              "obstacle",
              CertificateJson.write(
                  problem, ((LengthCertificate.BeyondHorizon) certificate).obstacle()));
      case ROUND -> {
        LengthCertificate.Round it = (LengthCertificate.Round) certificate;
        yield json.with("student", problem.studentName(it.student()))
            .with("rounds", write(problem, it.rounds()));
      }
      case LAST_RELEASE -> {
        LengthCertificate.LastRelease it = (LengthCertificate.LastRelease) certificate;
        yield json.with("school", problem.schoolName(it.school()))
            .with("rounds", write(problem, it.rounds()));
      }
      case BOTTLENECK -> {
        LengthCertificate.Bottleneck it = (LengthCertificate.Bottleneck) certificate;
        yield json.with("school", problem.schoolName(it.school())).with("top", it.top());
      }
      case HALL -> {
        LengthCertificate.Hall it = (LengthCertificate.Hall) certificate;
        yield json.with("moves", it.moves())
            .with("seats", it.seats().stream().map(seat -> write(problem, seat)).toList())
            .with("rounds", write(problem, it.rounds()));
      }
    };
  }

  private static JsonObject write(Problem problem, LengthCertificate.Seat seat) {
    return JsonObject.of("school", problem.schoolName(seat.school())).with("seat", seat.k());
  }

  private static JsonObject write(Problem problem, Map<Integer, Integer> rounds) {
    JsonObject json = new JsonObject();
    rounds.forEach((student, round) -> json.put(problem.studentName(student), round));
    return json;
  }

  static LengthCertificate read(Problem problem, Saved saved) {
    return switch (saved.get("kind").oneOf(LengthCertificate.Kind.values())) {
      case DIRECT_MOVE -> new LengthCertificate.DirectMove();
      case ACTIONS -> new LengthCertificate.Actions();
      case BEYOND_HORIZON ->
          new LengthCertificate.BeyondHorizon(CertificateJson.read(problem, saved.get("obstacle")));
      case ROUND ->
          new LengthCertificate.Round(
              saved.get("student").student(problem), rounds(problem, saved));
      case LAST_RELEASE ->
          new LengthCertificate.LastRelease(
              saved.get("school").place(problem), rounds(problem, saved));
      case BOTTLENECK ->
          new LengthCertificate.Bottleneck(
              saved.get("school").place(problem), saved.get("top").whole(0));
      case HALL ->
          new LengthCertificate.Hall(
              saved.get("moves").whole(0),
              saved
                  .get("seats")
                  .items(
                      it ->
                          new LengthCertificate.Seat(
                              it.get("school").place(problem), it.get("seat").whole(0))),
              rounds(problem, saved));
      case ENTRANTS -> new LengthCertificate.Entrants();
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
