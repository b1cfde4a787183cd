package farsight.command.saved;

import farsight.analysis.Engine;
import farsight.command.query.Instance;
import farsight.construction.TradingPath;
import farsight.json.JsonObject;
import farsight.lemma.Lemma;
import farsight.mechanism.StandardMechanism;
import farsight.path.Rules;
import farsight.problem.Ids;
import farsight.provenance.Provenance;
import farsight.recheck.Origin;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The "provenance" of an answer: the kind and the name of each method that took part. */
public final class ProvenanceJson {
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
          Lemma.CLOCK);

  private ProvenanceJson() {}

  public static JsonObject write(Provenance provenance) {
    return JsonObject.of(
        "provenance", provenance.parts().flatMap(ProvenanceJson::entry).distinct().toList());
  }

  private static Stream<JsonObject> entry(Provenance part) {
    if (part instanceof Provenance.Search it) {
      return named("engine", it.encoding());
    } else if (part instanceof Provenance.Proof it) {
      return named("lemma", it.lemma());
    } else if (part instanceof Provenance.Obstacle it) {
      return named("lemma", Lemma.behind(it.reason()));
    } else if (part instanceof Provenance.Bound it) {
      return named("lemma", it.bound().lemma());
    } else if (part instanceof Provenance.Theorem it) {
      return named("theorem", it.mechanism());
    }
    return part instanceof Provenance.Construction
        ? Stream.of(JsonObject.of("kind", "construction"))
        : Stream.empty();
  }

  private static Stream<JsonObject> named(String kind, Enum<?> name) {
    return Stream.of(JsonObject.of("kind", kind).with("name", Ids.of(name)));
  }

  /**
   * The methods must be possible for the query. Beyond that they serve only to choose others, so
   * false ones cannot make a false answer pass.
   */
  static Origin read(Saved saved, Instance instance) {
    return read(saved, instance, it -> it.test(instance.rules()));
  }

  /**
   * The same for a query that tries several rules. {@code tried} says whether any of them passes a
   * test.
   */
  public static Origin read(Saved saved, Instance instance, Predicate<Predicate<Rules>> tried) {
    if (!saved.has("provenance")) {
      return Origin.unknown(instance.engine());
    }
    boolean auto = instance.engine() == Engine.AUTO;
    Set<Provenance.Encoding> encodings = EnumSet.noneOf(Provenance.Encoding.class);
    boolean shortcuts = false;
    boolean results = false;
    for (Saved entry : saved.get("provenance").items(it -> it)) {
      String kind = entry.get("kind").oneOf("engine", "lemma", "theorem", "construction");
      boolean possible = auto || kind.equals("construction");
      if (kind.equals("engine")) {
        Provenance.Encoding encoding = entry.get("name").oneOf(Provenance.Encoding.values());
        encodings.add(encoding);
        possible =
            auto
                ? encoding != Provenance.Encoding.CP
                : Origin.unknown(instance.engine()).used(encoding);
        // The formulas are pruned by lemmas, and refinement asks its path questions of every
        // shortcut.
        shortcuts |= encoding == Provenance.Encoding.SAT;
      } else if (kind.equals("lemma")) {
        Lemma lemma = entry.get("name").oneOf(Lemma.values());
        possible &=
            tried.test(
                it -> RESULTS.contains(lemma) ? lemma.holdsUnder(it) : lemma.holdsUpTo(it, 1));
        results |= RESULTS.contains(lemma);
        shortcuts |= !RESULTS.contains(lemma) && lemma != Lemma.DISTANCE;
      } else if (kind.equals("theorem")) {
        StandardMechanism mechanism = entry.get("name").oneOf(StandardMechanism.values());
        possible &= tried.test(it -> TradingPath.mechanisms(it).contains(mechanism));
      } else {
        shortcuts = true;
      }
      Fault.unless(
          possible, "its \"provenance\" names a method that cannot have answered this query");
    }
    Fault.unless(
        (results || !saved.has("results")) && (shortcuts || !saved.has("bound")),
        "its \"provenance\" leaves out a lemma whose certificate it has");
    return new Origin(encodings);
  }
}
