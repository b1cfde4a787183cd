package farsight.command.saved;

import farsight.answer.Provenance;
import farsight.lemma.Lemma;
import farsight.mechanism.StandardMechanism;
import java.util.List;
import java.util.stream.Stream;

/** The "provenance" of an answer: the kind and the name of each method that took part. */
public final class MethodsJson {
  private enum Kind {
    ENGINE,
    LEMMA,
    THEOREM,
    CONSTRUCTION
  }

  private MethodsJson() {}

  public static List<Provenance> map(Mapping<Provenance> json) {
    return json.field(
        "provenance",
        Codec.object(MethodsJson::method).list(),
        all -> all.parts().flatMap(MethodsJson::bare).distinct().toList(),
        List.of());
  }

  /** As much of a method as is saved. The definitions are no method. */
  private static Stream<Provenance> bare(Provenance part) {
    if (part instanceof Provenance.Search it) {
      return Stream.of(new Provenance.Search(it.encoding(), ""));
    } else if (part instanceof Provenance.Construction) {
      return Stream.of(new Provenance.Construction(""));
    }
    return part instanceof Provenance.Theorem
        ? Stream.of(part)
        : part.cited().stream().map(Provenance.Proof::new);
  }

  private static Provenance method(Mapping<Provenance> json) {
    return switch (json.field("kind", Codec.id(Kind.values()), MethodsJson::kind)) {
      case ENGINE ->
          new Provenance.Search(
              json.field(
                  "name",
                  Codec.id(Provenance.Encoding.values()),
                  Provenance.Search.class,
                  Provenance.Search::encoding),
              "");
      case LEMMA ->
          new Provenance.Proof(
              json.field(
                  "name",
                  Codec.id(Lemma.values()),
                  Provenance.Proof.class,
                  Provenance.Proof::lemma));
      case THEOREM ->
          new Provenance.Theorem(
              json.field(
                  "name",
                  Codec.id(StandardMechanism.values()),
                  Provenance.Theorem.class,
                  Provenance.Theorem::mechanism));
      case CONSTRUCTION -> new Provenance.Construction("");
    };
  }

  private static Kind kind(Provenance method) {
    if (method instanceof Provenance.Search) {
      return Kind.ENGINE;
    }
    return method instanceof Provenance.Proof
        ? Kind.LEMMA
        : method instanceof Provenance.Theorem ? Kind.THEOREM : Kind.CONSTRUCTION;
  }
}
