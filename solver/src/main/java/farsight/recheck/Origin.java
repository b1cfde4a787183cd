package farsight.recheck;

import farsight.analysis.Engine;
import farsight.answer.Provenance;
import java.util.Set;

/** The engines that may have had a part in an answer, and so cannot give a second opinion on it. */
public record Origin(Set<Provenance.Encoding> encodings) {
  /** For an answer that does not say what gave it: all that the named engine may have used. */
  public static Origin unknown(Engine engine) {
    return new Origin(
        switch (engine) {
          case DIRECT -> Set.of(Provenance.Encoding.DIRECT);
          case CP -> Set.of(Provenance.Encoding.DIRECT, Provenance.Encoding.CP);
          case SAT, AUTO -> Set.of(Provenance.Encoding.DIRECT, Provenance.Encoding.SAT);
        });
  }

  public boolean used(Provenance.Encoding encoding) {
    return encodings.contains(encoding);
  }
}
