package farsight.stableset;

import farsight.answer.Provenance;
import farsight.cnf.Cnf;
import farsight.cnf.KernelFormula;
import farsight.cp.KernelModel;
import farsight.direct.KernelSearch;
import farsight.direct.Phi;
import farsight.engine.Context;
import farsight.engine.CpPaths;
import farsight.engine.DirectPaths;
import farsight.sat.SatSolver;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;

/** The three ways to solve internal and external stability over a tabled φ. */
public enum Kernels {
  SEARCH,
  CLAUSES,
  CONSTRAINTS;

  /** Shows the visitor each kernel that holds the required matchings, while it returns true. */
  void forEach(Context context, Phi phi, BitSet required, Predicate<BitSet> visitor) {
    switch (this) {
      case SEARCH -> new KernelSearch(phi, context.budget()).forEach(required, visitor);
      case CONSTRAINTS -> KernelModel.forEach(phi, required, context.budget(), visitor);
      case CLAUSES -> {
        Cnf cnf = KernelFormula.of(phi, required, context.budget());
        SatSolver solver = context.solver(cnf);
        while (solver.solve() && visitor.test(KernelFormula.decode(phi, solver::value))) {
          KernelFormula.exclude(cnf, KernelFormula.decode(phi, solver::value));
        }
      }
    }
  }

  Provenance provenance(Context context) {
    return switch (this) {
      case SEARCH -> new Provenance.Search(Provenance.Encoding.DIRECT, "direct kernel search");
      case CONSTRAINTS -> new Provenance.Several(List.of(DirectPaths.SEARCH, CpPaths.SEARCH));
      case CLAUSES ->
          new Provenance.Several(List.of(DirectPaths.SEARCH, context.bySolver("SAT", " over φ")));
    };
  }
}
