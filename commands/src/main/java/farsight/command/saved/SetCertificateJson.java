package farsight.command.saved;

import farsight.certificate.SetCertificate;
import farsight.certificate.SetCertificate.BrokenGuarantee;
import farsight.certificate.SetCertificate.Cascaded;
import farsight.certificate.SetCertificate.Cleared;
import farsight.certificate.SetCertificate.Clocked;
import farsight.certificate.SetCertificate.Consented;
import farsight.certificate.SetCertificate.DaOutcome;
import farsight.certificate.SetCertificate.Layered;
import farsight.certificate.SetCertificate.Literal;
import farsight.certificate.SetCertificate.Myopic;
import farsight.certificate.SetCertificate.Relayed;
import farsight.certificate.SetCertificate.Staffed;
import farsight.certificate.SetCertificate.Stage;
import farsight.certificate.SetCertificate.Vacancy;
import farsight.problem.Matching;
import farsight.property.Efficiency;
import farsight.property.Stability.BlockingPair;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** One of the "results" of an answer, which is the certificate of a result on stable sets. */
final class SetCertificateJson {
  private SetCertificateJson() {}

  static SetCertificate map(Codecs codecs, Mapping<SetCertificate> json) {
    SetCertificate.Kind kind =
        json.field("kind", Codec.id(SetCertificate.Kind.values()), SetCertificate::kind);
    Matching matching = json.field("matching", codecs.matching(), SetCertificate::matching);
    Codec<List<List<Integer>>> rounds = codecs.students().list();
    Codec<List<Efficiency.Transfer>> trade = codecs.trade(matching);
    return switch (kind) {
      case ABOVE_DA -> new SetCertificate.AboveDa(matching);
      case SHORT_HORIZON -> new SetCertificate.ShortHorizon(matching);
      case GUARANTEES ->
          new BrokenGuarantee(
              matching,
              json.field(
                  "student", codecs.student(), BrokenGuarantee.class, BrokenGuarantee::student),
              json.field("school", codecs.place(), BrokenGuarantee.class, BrokenGuarantee::place));
      case VACANCIES ->
          new Vacancy(
              matching,
              json.field("student", codecs.student(), Vacancy.class, Vacancy::student),
              json.field("school", codecs.place(), Vacancy.class, Vacancy::school));
      case CLEARING ->
          new Cleared(
              matching,
              json.field("rounds", rounds, Cleared.class, Cleared::rounds),
              json.field("trade", trade, Cleared.class, Cleared::trade));
      case CLOCK ->
          new Clocked(
              matching,
              json.field("clock", codecs.students(), Clocked.class, Clocked::clock),
              json.field("rounds", rounds, Clocked.class, Clocked::rounds));
      case LAYERS ->
          new Layered(
              matching, json.field("stages", stage(codecs).list(), Layered.class, Layered::stages));
      case CONSENT ->
          new Consented(
              matching,
              json.field("stages", stage(codecs).list(), Consented.class, Consented::stages));
      case STAFFED ->
          new Staffed(matching, json.field("rounds", rounds, Staffed.class, Staffed::rounds));
      case RELAYS ->
          new Relayed(
              matching,
              json.field("schools", codecs.place().list(), Relayed.class, Relayed::schools));
      case CASCADE ->
          new Cascaded(
              matching,
              json.field("core", codecs.students(), Cascaded.class, Cascaded::core),
              json.field("cascade", codecs.students(), Cascaded.class, Cascaded::cascade),
              json.field("trade", trade, Cascaded.class, Cascaded::trade));
      case DA ->
          new DaOutcome(matching, json.field("trade", trade, DaOutcome.class, DaOutcome::trade));
      case LITERAL ->
          new Literal(matching, json.field("trade", trade, Literal.class, Literal::trade));
      case MYOPIC ->
          new Myopic(matching, blocking(codecs, json.as(Myopic.class).part(Myopic::blocking)));
    };
  }

  private static Codec<Stage> stage(Codecs codecs) {
    return Codec.object(
        json ->
            new Stage(
                json.field("layer", codecs.students(), Stage::layer),
                json.field("places", codecs.placement().list(), Stage::places)));
  }

  private static Optional<BlockingPair> blocking(
      Codecs codecs, Mapping<Optional<BlockingPair>> json) {
    return json.optional("student", codecs.student(), it -> it.map(BlockingPair::student))
        .map(
            student ->
                new BlockingPair(
                    student,
                    json.field("school", codecs.place(), it -> it.orElseThrow().place()),
                    OptionalInt.empty()));
  }
}
