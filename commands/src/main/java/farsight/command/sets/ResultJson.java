package farsight.command.sets;

import farsight.certificate.SetCertificate;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.problem.Ids;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import farsight.provenance.Provenance;
import java.util.List;

/** The certificates of the results on stable sets, as the "results" of an answer. */
public final class ResultJson {
  private ResultJson() {}

  /** Adds nothing if no result took part. */
  static JsonObject fields(Problem problem, Provenance provenance) {
    List<JsonObject> results =
        provenance.setCertificates().stream().map(it -> write(problem, it)).toList();
    return results.isEmpty() ? new JsonObject() : JsonObject.of("results", results);
  }

  private static JsonObject write(Problem problem, SetCertificate certificate) {
    JsonObject json =
        JsonObject.of("kind", Ids.of(certificate.lemma()))
            .with("matching", MatchingJson.write(problem, certificate.matching()));
    if (certificate instanceof SetCertificate.BrokenGuarantee it) {
      json.withAll(pair(problem, it.student(), it.place()));
    } else if (certificate instanceof SetCertificate.Vacancy it) {
      json.withAll(pair(problem, it.student(), it.school()));
    } else if (certificate instanceof SetCertificate.Cleared it) {
      json.with(
              "rounds",
              it.rounds().stream()
                  .map(round -> round.stream().map(problem::studentName).toList())
                  .toList())
          .with("trade", trade(problem, it.trade()));
    } else if (certificate instanceof SetCertificate.DaOutcome it) {
      json.with("trade", trade(problem, it.trade()));
    } else if (certificate instanceof SetCertificate.Literal it) {
      json.with("trade", trade(problem, it.trade()));
    } else if (certificate instanceof SetCertificate.Myopic it) {
      it.blocking().ifPresent(pair -> json.withAll(pair(problem, pair.student(), pair.place())));
    }
    return json;
  }

  private static List<JsonObject> trade(Problem problem, List<Efficiency.Transfer> trade) {
    return trade.stream().map(it -> pair(problem, it.student(), it.to())).toList();
  }

  private static JsonObject pair(Problem problem, int student, int place) {
    return JsonObject.of("student", problem.studentName(student))
        .with("school", MatchingJson.place(problem, place));
  }
}
