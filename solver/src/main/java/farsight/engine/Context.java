package farsight.engine;

import farsight.answer.Provenance;
import farsight.cnf.Cnf;
import farsight.direct.MatchingSpace;
import farsight.limit.Budget;
import farsight.limit.Seam;
import farsight.limit.Tuning;
import farsight.path.ImprovingPath;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.sat.SatBackend;
import farsight.sat.SatSolver;
import java.util.List;

/** What every method needs to know about the query that it serves. */
public record Context(Problem problem, Rules rules, Budget budget, SatBackend backend) {
  public Context {
    rules.requireFits(problem);
  }

  /** With Sat4j. */
  public Context(Problem problem, Rules rules, Budget budget) {
    this(problem, rules, budget, SatBackend.SAT4J);
  }

  public Context withBudget(Budget other) {
    return new Context(problem, rules, other, backend);
  }

  /** This context, unless a test has planted a fault in the code behind the seam. */
  public Context at(Seam seam) {
    return (Context) budget.through(seam, this);
  }

  /** For a part of the work whose progress is not worth showing. */
  public Context silent() {
    return withBudget(budget.silent());
  }

  /** The pairs of a student and a school, which measure the size of a formula. */
  public long pairs() {
    return (long) problem.studentCount() * problem.schoolCount();
  }

  /** Whether the problem has at most so many matchings. */
  public boolean lists(Tuning most) {
    return MatchingSpace.fits(problem, budget.tuned(most));
  }

  public Cnf newCnf() {
    return new Cnf(budget);
  }

  public SatSolver solver(Cnf cnf) {
    return backend.open(cnf, budget);
  }

  /** The matchings as a path. One that fails the checker is a fault, and is never shown. */
  public ImprovingPath checked(List<Matching> matchings) {
    PathChecker.Verdict verdict = new PathChecker(problem, rules).check(matchings);
    return verdict
        .ifValid()
        .orElseThrow(() -> new IllegalStateException("a path failed its check: " + verdict));
  }

  /** A search on this query's SAT solver, such as "IC3 (Sat4j)". */
  public Provenance bySolver(String technique, String detail) {
    return new Provenance.Search(
        Provenance.Encoding.SAT, technique + " (" + backend.name() + ")" + detail);
  }
}
