package farsight.analysis;

import farsight.problem.Ids;
import farsight.problem.Internal;
import farsight.stableset.Strategy;
import farsight.strategy.Auto;
import farsight.strategy.NamedEngines;

/**
 * What decides a question. A named engine answers by itself; only {@link #AUTO} takes shortcuts.
 */
public enum Engine {
  /** Lemmas, constructions and theorems, then whichever search suits the problem. */
  AUTO,
  /** Clauses, for Sat4j or another SAT solver. */
  SAT,
  /** A constraint model, for Choco. */
  CP,
  /** Explicit search among all the matchings. */
  DIRECT;

  /** The name on the command line. */
  public String id() {
    return Ids.of(this);
  }

  @Internal
  public Strategy strategy() {
    return switch (this) {
      case AUTO -> Auto.strategy();
      case SAT -> NamedEngines.sat();
      case CP -> NamedEngines.cp();
      case DIRECT -> NamedEngines.direct();
    };
  }

  /**
   * The same without the results on stable sets and the paper's theorems, which only {@link #AUTO}
   * uses.
   */
  @Internal
  public Strategy strategyWithoutResults() {
    return this == AUTO ? Auto.withoutResults() : strategy();
  }
}
