package farsight.sat;

import farsight.cnf.Cnf;
import farsight.limit.Budget;
import java.io.File;
import java.util.List;

/** Opens a solver on a formula. */
@FunctionalInterface
public interface SatBackend {
  SatBackend SAT4J = (cnf, budget) -> new Sat4jSolver(cnf, budget, clause -> {});

  SatSolver open(Cnf cnf, Budget budget);

  /** Whether the solver enforces a formula's {@link Cnf#counts}. */
  default boolean takesCounts() {
    return true;
  }

  /** The solver's name, for the basis of an answer. */
  default String name() {
    return "Sat4j";
  }

  /** A DIMACS solver, to which the name of the formula's file is given as a last argument. */
  static SatBackend external(List<String> command) {
    return new SatBackend() {
      @Override
      public SatSolver open(Cnf cnf, Budget budget) {
        return new ExternalSolver(command, cnf, budget);
      }

      @Override
      public boolean takesCounts() {
        return false;
      }

      @Override
      public String name() {
        return new File(command.get(0)).getName();
      }
    };
  }
}
