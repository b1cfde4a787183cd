package farsight.cnf;

import farsight.problem.Matching;
import farsight.problem.Problem;

/**
 * One matching in plain clauses, known or unknown. Each school counts its students down its
 * priority order, which gives both its capacity and the priority rule.
 */
public final class Layer extends Placements {
  private final Problem problem;

  /** By school and rank: how many students above that rank it holds. */
  private final UnaryCounter[][] above;

  /** The places that each student may have. It must leave everyone at least one. */
  @FunctionalInterface
  public interface Domain {
    Domain ANY = (student, place) -> true;

    boolean allows(int student, int place);
  }

  public static Layer known(Cnf cnf, Problem problem, Matching matching) {
    return new Layer(cnf, problem, (i, place) -> matching.place(i) == place);
  }

  public static Layer unknown(Cnf cnf, Problem problem) {
    return new Layer(cnf, problem, Domain.ANY);
  }

  public static Layer unknown(Cnf cnf, Problem problem, Domain domain) {
    return new Layer(cnf, problem, domain);
  }

  private Layer(Cnf cnf, Problem problem, Domain domain) {
    super(cnf, problem, domain);
    this.problem = problem;
    int n = problem.studentCount();
    int m = problem.schoolCount();

    Cnf.requireRoom(cnf.clauses().size() + clauseEstimate(domain));

    above = new UnaryCounter[m][n + 1];
    for (int s = 0; s < m; s++) {
      int seats = seats(s);
      above[s][0] = UnaryCounter.ZERO;
      for (int rank = 0; rank < n; rank++) {
        int here = at(problem.studentAt(s, rank), s);
        cnf.add(-here, -above[s][rank].atLeast(seats));
        above[s][rank + 1] = above[s][rank].plus(cnf, here, seats);
      }
    }
  }

  private double clauseEstimate(Domain domain) {
    double clauses = 0;
    for (int s = 0; s < problem.schoolCount(); s++) {
      int candidates = 0;
      for (int i = 0; i < problem.studentCount(); i++) {
        candidates += domain.allows(i, s) ? 1 : 0;
      }
      clauses += 4.0 * Math.max(0, candidates - seats(s)) * seats(s);
    }
    return clauses;
  }

  /** The school's capacity, or the number of students if that is less. */
  int seats(int school) {
    return Math.min(problem.capacity(school), problem.studentCount());
  }

  /** How many students of a better rank than this the school holds. */
  UnaryCounter above(int school, int rank) {
    return above[school][rank];
  }

  UnaryCounter size(int school) {
    return above[school][problem.studentCount()];
  }
}
