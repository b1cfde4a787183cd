package farsight.command.sets;

import farsight.certificate.SetCertificate;
import farsight.command.path.CertificateJson;
import farsight.command.saved.Saved;
import farsight.input.MatchingJson;
import farsight.json.JsonObject;
import farsight.path.NoPath;
import farsight.problem.Ids;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import farsight.property.Stability;
import farsight.provenance.Provenance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
        JsonObject.of("kind", Ids.of(certificate.kind()))
            .with("matching", MatchingJson.write(problem, certificate.matching()));
    return switch (certificate.kind()) {
      case GUARANTEES -> {
        SetCertificate.BrokenGuarantee it = (SetCertificate.BrokenGuarantee) certificate;
        yield json.withAll(pair(problem, it.student(), it.place()));
      }
      case VACANCIES -> {
        SetCertificate.Vacancy it = (SetCertificate.Vacancy) certificate;
        yield json.withAll(pair(problem, it.student(), it.school()));
      }
      case CLEARING -> {
        SetCertificate.Cleared it = (SetCertificate.Cleared) certificate;
        yield json.with("rounds", it.rounds().stream().map(round -> names(problem, round)).toList())
            .with("trade", trade(problem, it.trade()));
      }
      case ABOVE_DA, SHORT_HORIZON -> json;
      case CLOCK -> {
        SetCertificate.Clocked it = (SetCertificate.Clocked) certificate;
        yield json.with("clock", names(problem, it.clock()))
            .with("rounds", it.rounds().stream().map(round -> names(problem, round)).toList());
      }
      case LAYERS ->
          json.with(
              "stages",
              ((SetCertificate.Layered) certificate)
                  .stages().stream()
                      .map(
                          it ->
                              JsonObject.of("layer", names(problem, it.layer()))
                                  .with("places", CertificateJson.placements(problem, it.places())))
                      .toList());
      case DA ->
          json.with("trade", trade(problem, ((SetCertificate.DaOutcome) certificate).trade()));
      case LITERAL ->
          json.with("trade", trade(problem, ((SetCertificate.Literal) certificate).trade()));
      case MYOPIC ->
          ((SetCertificate.Myopic) certificate)
              .blocking()
              .map(it -> json.withAll(pair(problem, it.student(), it.place())))
              .orElse(json);
    };
  }

  private static List<String> names(Problem problem, List<Integer> students) {
    return students.stream().map(problem::studentName).toList();
  }

  public static SetCertificate read(Problem problem, Saved saved) {
    Matching matching = saved.get("matching").matching(problem);
    return switch (saved.get("kind").oneOf(SetCertificate.Kind.values())) {
      case GUARANTEES ->
          new SetCertificate.BrokenGuarantee(
              matching, saved.get("student").student(problem), saved.get("school").place(problem));
      case VACANCIES ->
          new SetCertificate.Vacancy(
              matching, saved.get("student").student(problem), saved.get("school").place(problem));
      case CLEARING ->
          new SetCertificate.Cleared(
              matching,
              saved.get("rounds").items(round -> round.items(it -> it.student(problem))),
              trade(problem, matching, saved.get("trade")));
      case SHORT_HORIZON -> new SetCertificate.ShortHorizon(matching);
      case CLOCK ->
          new SetCertificate.Clocked(
              matching,
              saved.get("clock").items(it -> it.student(problem)),
              saved.get("rounds").items(round -> round.items(it -> it.student(problem))));
      case ABOVE_DA -> new SetCertificate.AboveDa(matching);
      case LAYERS ->
          new SetCertificate.Layered(
              matching,
              saved
                  .get("stages")
                  .items(
                      it ->
                          new SetCertificate.Stage(
                              it.get("layer").items(name -> name.student(problem)),
                              CertificateJson.readPlacements(problem, it.get("places")))));
      case DA ->
          new SetCertificate.DaOutcome(matching, trade(problem, matching, saved.get("trade")));
      case LITERAL ->
          new SetCertificate.Literal(matching, trade(problem, matching, saved.get("trade")));
      case MYOPIC ->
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

  /** As much of a saved answer's provenance as its reasons are worded from. */
  static Provenance restore(Problem problem, Saved answer, Optional<NoPath> obstacle) {
    List<Provenance> parts = new ArrayList<>();
    answer
        .optional("results")
        .ifPresent(all -> parts.addAll(all.items(it -> new Provenance.Proof(read(problem, it)))));
    obstacle.ifPresent(it -> parts.add(new Provenance.Obstacle(it)));
    return new Provenance.Several(parts);
  }
}
