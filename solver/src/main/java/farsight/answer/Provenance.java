package farsight.answer;

import farsight.bound.LengthBound;
import farsight.certificate.Covering;
import farsight.certificate.SetCertificate;
import farsight.construction.TradingPath;
import farsight.lemma.Lemma;
import farsight.mechanism.StandardMechanism;
import farsight.path.NoPath;
import farsight.problem.Internal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What established an answer. Its {@code basis} is printed from this, and is never read back. */
public sealed interface Provenance {
  @Internal
  static Provenance nothing() {
    return new Definition("nothing");
  }

  /** A few words on it. */
  String basis();

  /** The methods that took part, one by one. */
  @Internal
  default Stream<Provenance> parts() {
    return Stream.of(this);
  }

  /** The three statements of the rules on which a search can run. */
  @Internal
  enum Encoding {
    DIRECT,
    SAT,
    CP
  }

  /** A search by one of the engines. */
  @Internal
  record Search(Encoding encoding, @Override String basis) implements Provenance {}

  /** A lemma, with the certificates of the matchings to which it was applied. */
  @Internal
  record Proof(Lemma lemma, List<SetCertificate> certificates) implements Provenance {
    public Proof(Lemma lemma) {
      this(lemma, List.of());
    }

    public Proof(SetCertificate certificate) {
      this(certificate.lemma(), List.of(certificate));
    }

    @Override
    public String basis() {
      return lemma.citation();
    }
  }

  /** A lemma that rules out a path, with its certificate. */
  @Internal
  record Obstacle(NoPath reason) implements Provenance {
    @Override
    public String basis() {
      return Lemma.behind(reason).citation();
    }
  }

  /** A lemma on length, with its certificate. */
  @Internal
  record Bound(LengthBound bound) implements Provenance {
    @Override
    public String basis() {
      return bound.lemma().citation();
    }
  }

  /** One of the paper's Theorems 1 to 4, about this mechanism's outcome. */
  @Internal
  record Theorem(StandardMechanism mechanism) implements Provenance {
    @Override
    public String basis() {
      return "Theorem " + TradingPath.theorem(mechanism) + ", on the outcome of " + mechanism.id();
    }
  }

  /** Paths that were built, and passed the checker. */
  @Internal
  record Construction(@Override String basis) implements Provenance {}

  /** The definitions alone, or a method of which only the name matters. */
  @Internal
  record Definition(@Override String basis) implements Provenance {}

  /** A path from one method, and from another the proof that none is shorter. */
  @Internal
  record Bounded(Provenance path, Provenance bound) implements Provenance {
    @Override
    public String basis() {
      return path.basis() + "; lower bound by " + bound.basis();
    }

    @Override
    public Stream<Provenance> parts() {
      return Stream.concat(path.parts(), bound.parts());
    }
  }

  /** A refinement, with the paths by which it found a set externally stable. */
  @Internal
  record Covered(Provenance refinement, @Override List<Covering> coverings) implements Provenance {
    @Override
    public String basis() {
      return refinement.basis();
    }

    @Override
    public Stream<Provenance> parts() {
      return refinement.parts();
    }
  }

  /** Several methods, in the order in which they ran. */
  @Internal
  record Several(List<Provenance> methods) implements Provenance {
    @Override
    public String basis() {
      return parts().map(Provenance::basis).distinct().collect(Collectors.joining("; "));
    }

    @Override
    public Stream<Provenance> parts() {
      return methods.stream().flatMap(Provenance::parts);
    }

    @Override
    public List<Covering> coverings() {
      return methods.stream().flatMap(it -> it.coverings().stream()).toList();
    }
  }

  /** What a saved answer says of itself. Its methods have lost their words, but for the basis. */
  @Internal
  record Stored(
      String basis,
      List<Provenance> methods,
      List<SetCertificate> setCertificates,
      Optional<LengthBound> lengthBound,
      List<Covering> coverings)
      implements Provenance {
    @Override
    public Stream<Provenance> parts() {
      return methods.stream();
    }
  }

  /** The lemmas that took part, in the order of the manual. */
  @Internal
  default List<Lemma> lemmas() {
    return parts().flatMap(it -> it.cited().stream()).distinct().sorted().toList();
  }

  /** The lemma that this one method is, if it is one. */
  @Internal
  default Optional<Lemma> cited() {
    if (this instanceof Obstacle it) {
      return Optional.of(Lemma.behind(it.reason()));
    } else if (this instanceof Bound it) {
      return Optional.of(it.bound().lemma());
    }
    return this instanceof Proof it ? Optional.of(it.lemma()) : Optional.empty();
  }

  /** The certificates of the results on stable sets that took part. */
  default List<SetCertificate> setCertificates() {
    return parts()
        .flatMap(it -> it instanceof Proof proof ? proof.certificates().stream() : Stream.empty())
        .toList();
  }

  /** The lower bound on length, if a lemma gave it. */
  @Internal
  default Optional<LengthBound> lengthBound() {
    return parts()
        .flatMap(it -> it instanceof Bound lemma ? Stream.of(lemma.bound()) : Stream.empty())
        .findFirst();
  }

  /** The certificate against a path, if a lemma gave one. */
  @Internal
  default Optional<NoPath> obstacle() {
    return parts()
        .flatMap(it -> it instanceof Obstacle lemma ? Stream.of(lemma.reason()) : Stream.empty())
        .findFirst();
  }

  /** The evidence for the stable sets that refinement found. */
  @Internal
  default List<Covering> coverings() {
    return List.of();
  }
}
