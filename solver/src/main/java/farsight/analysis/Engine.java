package farsight.analysis;

import farsight.engine.AutoPaths;
import farsight.engine.CpPaths;
import farsight.engine.DirectPaths;
import farsight.engine.PathMethod;
import farsight.engine.SatPaths;
import farsight.problem.Ids;
import farsight.problem.Internal;
import farsight.stableset.AutoSets;
import farsight.stableset.Kernels;
import farsight.stableset.ListedSets;
import farsight.stableset.RefinedSets;
import farsight.stableset.SetMethod;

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
  public PathMethod paths() {
    return switch (this) {
      case AUTO -> new AutoPaths();
      case SAT -> new SatPaths();
      case CP -> new CpPaths();
      case DIRECT -> new DirectPaths();
    };
  }

  @Internal
  public SetMethod sets() {
    return switch (this) {
      case AUTO -> new AutoSets();
      case SAT -> new RefinedSets(paths(), new ListedSets(Kernels.CLAUSES));
      case CP -> new ListedSets(Kernels.CONSTRAINTS);
      case DIRECT -> new ListedSets(Kernels.SEARCH);
    };
  }
}
