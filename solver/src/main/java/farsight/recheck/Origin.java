package farsight.recheck;

import farsight.analysis.Engine;
import farsight.provenance.Provenance;
import java.util.Set;

/**
 * The code that may have had a part in an answer, and so cannot give a second opinion on it.
 *
 * @param shortcuts the lemmas on paths, or the constructions
 * @param results the results on stable sets
 */
public record Origin(Set<Provenance.Encoding> encodings, boolean shortcuts, boolean results) {
  /** For an answer that does not say what gave it. Those are older than the results. */
  public static Origin unknown(Engine engine) {
    return switch (engine) {
      case DIRECT -> new Origin(Set.of(Provenance.Encoding.DIRECT), false, false);
      case CP ->
          new Origin(Set.of(Provenance.Encoding.DIRECT, Provenance.Encoding.CP), false, false);
      case SAT, AUTO ->
          new Origin(Set.of(Provenance.Encoding.DIRECT, Provenance.Encoding.SAT), true, false);
    };
  }

  public boolean used(Provenance.Encoding encoding) {
    return encodings.contains(encoding);
  }
}
