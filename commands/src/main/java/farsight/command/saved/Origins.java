package farsight.command.saved;

import farsight.analysis.Engine;
import farsight.answer.Provenance;
import farsight.construction.TradingPath;
import farsight.lemma.Lemma;
import farsight.path.Rules;
import farsight.recheck.Origin;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which engines may have had a part in a saved answer. The methods that it names must be possible
 * for the query. Beyond that they serve only to choose others, so false ones cannot make a false
 * answer pass.
 */
public final class Origins {
  private static final Set<Lemma> RESULTS =
      EnumSet.of(
          Lemma.GUARANTEES,
          Lemma.VACANCIES,
          Lemma.CLEARING,
          Lemma.ABOVE_DA,
          Lemma.DA,
          Lemma.LITERAL,
          Lemma.MYOPIC,
          Lemma.LAYERS,
          Lemma.SHORT_HORIZON,
          Lemma.CLOCK,
          Lemma.CONSENT,
          Lemma.STAFFED,
          Lemma.RELAYS,
          Lemma.CASCADE);

  private Origins() {}

  /** {@code tried} says whether any of the rules that the query tries passes a test. */
  public static Origin of(Provenance provenance, Engine engine, Predicate<Predicate<Rules>> tried) {
    List<Provenance> methods = provenance.parts().toList();
    if (methods.isEmpty()) {
      return Origin.unknown(engine);
    }
    boolean auto = engine == Engine.AUTO;
    Set<Provenance.Encoding> encodings = EnumSet.noneOf(Provenance.Encoding.class);
    boolean shortcuts = false;
    boolean results = false;
    for (Provenance method : methods) {
      boolean possible = true;
      if (method instanceof Provenance.Search it) {
        encodings.add(it.encoding());
        possible =
            auto
                ? it.encoding() != Provenance.Encoding.CP
                : Origin.unknown(engine).used(it.encoding());
        // The formulas are pruned by lemmas, and refinement asks its path questions of every
        // shortcut.
        shortcuts |= it.encoding() == Provenance.Encoding.SAT;
      } else if (method instanceof Provenance.Proof proof) {
        Lemma lemma = proof.lemma();
        possible =
            auto
                && tried.test(
                    it -> RESULTS.contains(lemma) ? lemma.holdsUnder(it) : lemma.holdsUpTo(it, 1));
        results |= RESULTS.contains(lemma);
        shortcuts |= !RESULTS.contains(lemma) && lemma != Lemma.DISTANCE;
      } else if (method instanceof Provenance.Theorem theorem) {
        possible =
            auto && tried.test(it -> TradingPath.mechanisms(it).contains(theorem.mechanism()));
      } else {
        shortcuts = true;
      }
      Fault.unless(
          possible, "its \"provenance\" names a method that cannot have answered this query");
    }
    Fault.unless(
        (results || provenance.setCertificates().isEmpty())
            && (shortcuts || provenance.lengthBound().isEmpty()),
        "its \"provenance\" leaves out a lemma whose certificate it has");
    return new Origin(encodings);
  }
}
