package farsight.command.saved;

import farsight.bound.LengthBound;
import farsight.certificate.LengthCertificate;
import farsight.certificate.LengthCertificate.BeyondHorizon;
import farsight.certificate.LengthCertificate.Bottleneck;
import farsight.certificate.LengthCertificate.Hall;
import farsight.certificate.LengthCertificate.LastRelease;
import farsight.certificate.LengthCertificate.Round;
import farsight.certificate.LengthCertificate.Seat;
import java.util.Map;

/** The "bound" of an answer, which is the certificate of a lemma on length. */
final class BoundJson {
  private BoundJson() {}

  static LengthBound map(Codecs codecs, Mapping<LengthBound> json) {
    LengthCertificate.Kind kind =
        json.field(
            "kind", Codec.id(LengthCertificate.Kind.values()), it -> it.certificate().kind());
    return new LengthBound(
        json.field("length", Codec.whole(1), LengthBound::length),
        certificate(codecs, kind, json.part(LengthBound::certificate)),
        "");
  }

  private static LengthCertificate certificate(
      Codecs codecs, LengthCertificate.Kind kind, Mapping<LengthCertificate> json) {
    Codec<Map<Integer, Integer>> rounds = Codec.whole(0).byKey(codecs.student());
    return switch (kind) {
      case DIRECT_MOVE -> new LengthCertificate.DirectMove();
      case ENTRANTS -> new LengthCertificate.Entrants();
      case ACTIONS -> new LengthCertificate.Actions();
      case BEYOND_HORIZON ->
          new BeyondHorizon(
              json.field(
                  "obstacle", codecs.noPath(), BeyondHorizon.class, BeyondHorizon::obstacle));
      case ROUND ->
          new Round(
              json.field("student", codecs.student(), Round.class, Round::student),
              json.field("rounds", rounds, Round.class, Round::rounds));
      case LAST_RELEASE ->
          new LastRelease(
              json.field("school", codecs.place(), LastRelease.class, LastRelease::school),
              json.field("rounds", rounds, LastRelease.class, LastRelease::rounds));
      case BOTTLENECK ->
          new Bottleneck(
              json.field("school", codecs.place(), Bottleneck.class, Bottleneck::school),
              json.field("top", Codec.whole(0), Bottleneck.class, Bottleneck::top));
      case HALL ->
          new Hall(
              json.field("moves", Codec.whole(0), Hall.class, Hall::moves),
              json.field("seats", seat(codecs).list(), Hall.class, Hall::seats),
              json.field("rounds", rounds, Hall.class, Hall::rounds));
    };
  }

  private static Codec<Seat> seat(Codecs codecs) {
    return Codec.object(
        json ->
            new Seat(
                json.field("school", codecs.place(), Seat::school),
                json.field("seat", Codec.whole(0), Seat::k)));
  }
}
