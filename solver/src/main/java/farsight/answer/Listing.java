package farsight.answer;

import farsight.limit.Limit;
import farsight.problem.Matching;
import java.util.List;
import java.util.Optional;

/** Matchings in sorted order. {@code complete} says whether they are known to be all there are. */
public record Listing(
    List<Matching> matchings, boolean complete, Provenance provenance, Optional<Limit> stoppedBy) {
  public Listing {
    matchings = matchings.stream().sorted().toList();
  }

  /** A few words on what established the list. */
  public String basis() {
    return provenance.basis();
  }
}
