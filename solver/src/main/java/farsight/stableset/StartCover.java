package farsight.stableset;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.cnf.Cnf;
import farsight.cnf.Layer;
import farsight.cnf.UncoveredStarts;
import farsight.cnf.WelfareFormula;
import farsight.engine.Context;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.sat.SatSolver;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

/**
 * The loop that covers starts (Lemma 14). A solver proposes a matching that the known paths do not
 * cover, and a path from it is sought. That path then covers every matching that has a move into
 * it.
 */
final class StartCover {
  private final Context context;
  private final List<Matching> ends;
  private final Cnf cnf;
  private final Layer start;
  private final UncoveredStarts uncovered;
  private final SatSolver solver;

  /** The starts are the matchings of the domain, apart from the ends. */
  StartCover(Context context, Layer.Domain domain, List<Matching> ends) {
    this.context = context;
    this.ends = ends;
    cnf = context.newCnf();
    start = Layer.unknown(cnf, context.problem(), domain);
    ends.forEach(start::exclude);
    uncovered = new UncoveredStarts(cnf, context.problem(), context.rules(), start);
    solver = context.solver(cnf);
  }

  /**
   * Keeps only the starts in which no myopic student blocks, and no other student holds a seat that
   * she would give up for every end. If any matching has no path to the ends, one of these has none
   * (Lemma 16).
   */
  StartCover atRest() {
    Problem problem = context.problem();
    for (int i = 0; i < problem.studentCount(); i++) {
      int student = i;
      if (context.rules().isMyopic(i)) {
        WelfareFormula.requireNoClaim(cnf, problem, start, i);
      } else {
        cnf.add(
            IntStream.concat(
                    IntStream.of(start.at(i, UNASSIGNED)),
                    ends.stream().mapToInt(end -> start.atLeast(student, end.place(student))))
                .toArray());
      }
    }
    return this;
  }

  /**
   * The next start for which the finder gives no path, or empty once all are covered.
   *
   * @param maxLength how long a path may be, at this moment, to count as covering a start
   */
  Optional<Matching> next(
      Function<Matching, Optional<ImprovingPath>> finder, IntSupplier maxLength) {
    while (solver.solve()) {
      Matching guess = start.decode(solver::value);
      Optional<ImprovingPath> path = finder.apply(guess);
      if (path.isEmpty()) {
        start.exclude(guess);
        return Optional.of(guess);
      }
      uncovered.cover(path.get(), maxLength.getAsInt());
    }
    return Optional.empty();
  }
}
