package farsight.engine;

import farsight.cnf.Cnf;
import farsight.cnf.Domains;
import farsight.cnf.Labels;
import farsight.cnf.Layer;
import farsight.cnf.PathFormula;
import farsight.limit.Tuning;
import farsight.path.ImprovingPath;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.problem.RandomProblems;
import farsight.property.Stability;
import farsight.sat.SatSolver;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Looks for a path on a small formula, in which each student has only a few likely places, starting
 * from the best path known. It can find a path, and never rules one out.
 */
public final class RestrictedBmc {
  private static final int[] WIDTHS = {0, 1, 3};

  /** How far above the lower bound to look when no path is known. */
  private static final int REACH = 3;

  /** Each new attempt lets this many more students act, chosen at random. */
  private static final int HELPERS = 3;

  private RestrictedBmc() {}

  public static Method<PathBounds> method() {
    return Method.<PathBounds>of("SAT on likely places", RestrictedBmc::run)
        .when(it -> it.context().pairs() >= it.context().budget().tuned(Tuning.NARROW_FROM));
  }

  private static void run(PathBounds bounds) {
    for (int width : WIDTHS) {
      int length = bounds.lowerBound();
      for (int last = length + REACH;
          length <= Math.min(last, bounds.longestWanted()) && !bounds.settled();
          length++) {
        attempt(
            bounds,
            bounds.context(),
            hints(bounds, Integer.MAX_VALUE),
            length,
            width,
            bounds.context().budget().tuned(Tuning.NARROW_CONFLICTS));
      }
    }
  }

  /** One try, on which only a few students act who end where they began. Each draw has others. */
  static void attemptWithFew(PathBounds bounds, int length, int draw, long conflicts) {
    Context context = bounds.context();
    Problem problem = context.problem();
    List<Integer> idle =
        Arrays.stream(
                RandomProblems.shuffled(0, problem.studentCount(), RandomProblems.draw(1, draw)))
            .filter(i -> bounds.from().place(i) == bounds.to().place(i))
            .boxed()
            .toList();
    if (2 * idle.size() < problem.studentCount()) {
      return;
    }
    // Whoever blocks the start gains at once by moving, and so can set the others off.
    Set<Integer> helpers =
        new HashSet<>(idle.subList(0, Math.min(idle.size(), HELPERS * (draw % 4))));
    Stability.blockingPairs(problem, bounds.from()).forEach(pair -> helpers.add(pair.student()));
    IntFunction<Layer.Domain> pruned =
        Domains.pruned(
            problem, context.rules(), bounds.from(), bounds.to(), bounds.lemmas().closure());
    solve(
        bounds,
        context,
        Domains.frozen(pruned, bounds.from(), bounds.to(), helpers),
        List.of(bounds.from(), bounds.to()),
        length,
        conflicts);
  }

  /** One try, with so many further schools for each student. */
  static void attempt(
      PathBounds bounds,
      Context context,
      List<Matching> hints,
      int length,
      int width,
      long conflicts) {
    Problem problem = context.problem();
    IntFunction<Layer.Domain> domains =
        Domains.narrowed(
            problem,
            Domains.pruned(
                problem, context.rules(), bounds.from(), bounds.to(), bounds.lemmas().closure()),
            hints,
            width);
    solve(bounds, context, domains, hints, length, conflicts);
  }

  private static void solve(
      PathBounds bounds,
      Context context,
      IntFunction<Layer.Domain> domains,
      List<Matching> hints,
      int length,
      long conflicts) {
    Problem problem = context.problem();
    Cnf cnf = context.newCnf();
    PathFormula formula =
        new PathFormula(
                cnf, problem, context.rules(), bounds.from(), bounds.to(), domains, Labels.none())
            .countingActions();
    cnf.add(formula.hasLength(length));
    SatSolver solver = context.solver(cnf);
    for (int moves = 1; moves < length; moves++) {
      Matching hint = hints.get(moves * (hints.size() - 1) / length);
      formula.layer(moves).describe(hint).forEach(solver::prefer);
    }
    if (solver.attempt(conflicts) == SatSolver.Result.SATISFIABLE) {
      bounds.found(
          formula.decode(length, solver::value), context.bySolver("SAT on likely places", ""));
    }
  }

  /** The best path known, unless it is too long to be a guide, and else its two ends. */
  static List<Matching> hints(PathBounds bounds, int longest) {
    return bounds
        .best()
        .filter(it -> it.length() <= longest)
        .map(ImprovingPath::matchings)
        .orElse(List.of(bounds.from(), bounds.to()));
  }
}
