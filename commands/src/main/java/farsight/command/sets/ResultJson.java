package farsight.command.sets;

import farsight.certificate.SetCertificate;
import farsight.command.saved.Saved;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.problem.Ids;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import farsight.property.Stability;
import farsight.provenance.Provenance;
import java.util.List;
import java.util.OptionalInt;

/**
 * The certificates of the results on stable sets, as the "results" of an answer, in both
 * directions.
 */
public final class ResultJson {
  private ResultJson() {}

  /** Adds nothing if no result took part. */
  public static JsonObject fields(Problem problem, Provenance provenance) {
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

  public static SetCertificate read(Problem problem, Saved saved) {
    Matching matching = saved.get("matching").matching(problem);
    return switch (saved
        .get("kind")
        .oneOf("guarantees", "vacancies", "clearing", "above-da", "da", "literal", "myopic")) {
      case "guarantees" ->
          new SetCertificate.BrokenGuarantee(
              matching, saved.get("student").student(problem), saved.get("school").place(problem));
      case "vacancies" ->
          new SetCertificate.Vacancy(
              matching, saved.get("student").student(problem), saved.get("school").place(problem));
      case "clearing" ->
          new SetCertificate.Cleared(
              matching,
              saved.get("rounds").items(round -> round.items(it -> it.student(problem))),
              trade(problem, matching, saved.get("trade")));
      case "above-da" -> new SetCertificate.AboveDa(matching);
      case "da" ->
          new SetCertificate.DaOutcome(matching, trade(problem, matching, saved.get("trade")));
      case "literal" ->
          new SetCertificate.Literal(matching, trade(problem, matching, saved.get("trade")));
      default ->
          new SetCertificate.Myopic(
              matching,
              saved
                  .optional("student")
                  .map(
                      it ->
                          new Stability.BlockingPair(
                              it.student(problem),
                              saved.get("school").place(problem),
                              OptionalInt.empty())));
    };
  }

  /** Reads a list of students with their new schools. */
  public static List<Efficiency.Transfer> trade(Problem problem, Matching matching, Saved trade) {
    return trade.items(
        it -> {
          int student = it.get("student").student(problem);
          return new Efficiency.Transfer(
              student, matching.place(student), it.get("school").place(problem));
        });
  }

  private static List<JsonObject> trade(Problem problem, List<Efficiency.Transfer> trade) {
    return trade.stream().map(it -> pair(problem, it.student(), it.to())).toList();
  }

  private static JsonObject pair(Problem problem, int student, int place) {
    return JsonObject.of("student", problem.studentName(student))
        .with("school", MatchingJson.place(problem, place));
  }
}
