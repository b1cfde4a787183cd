package farsight.engine;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Incentives;
import farsight.cnf.Cnf;
import farsight.cnf.CountedPath;
import farsight.cnf.Layer;
import farsight.limit.Tuning;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.sat.SatSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Enforced hill climbing (Hoffmann and Nebel, 2001) with a SAT solver, for long paths without a
 * horizon. A move then depends only on its two matchings and the end, so a path can be put together
 * from pieces. Each piece is a few moves after which more students are out of the seats in which
 * they are stuck. Once all are, it is more out of any wrong seat, and lastly more in their own. The
 * climb can reach a dead end, so it finds paths and never rules one out.
 */
final class HillClimbing {
  private final PathBounds bounds;
  private final Context context;
  private final Layer.Domain domain;
  private final Random random = new Random(0);
  private final List<Matching> walk = new ArrayList<>();

  /** The moves of the next piece, and how many students it must bring on. */
  private int moves = 1;

  private int stride = 1;

  HillClimbing(PathBounds bounds, Layer.Domain domain) {
    this.bounds = bounds;
    this.domain = domain;
    context = bounds.context();
    walk.add(bounds.from());
  }

  /**
   * Climbs until it has a path or has spent about so many conflicts on pieces that it did not find.
   */
  void takeTurn(long conflicts) {
    int dive = context.budget().tuned(Tuning.DIVE);
    for (long left = conflicts; left > 0 && !bounds.hasPath(); ) {
      SatSolver.Result result = extend(dive);
      if (result == SatSolver.Result.SATISFIABLE) {
        stride *= 2;
      } else {
        left -= dive;
        easeOff(result == SatSolver.Result.UNSATISFIABLE);
      }
    }
  }

  /** Asks for less progress, then for more moves, and at a dead end begins again from the start. */
  private void easeOff(boolean impossible) {
    if (stride > 1) {
      stride = Math.max(1, stride / 2);
    } else if (moves <= context.budget().tuned(Tuning.USUAL_LENGTH)) {
      moves++;
    } else {
      moves = 1;
      if (impossible) {
        walk.subList(1, walk.size()).clear();
      }
    }
  }

  /**
   * The students who are to leave their places, and where anyone may halt on her way to her own.
   */
  private record Goal(IntPredicate toMove, Layer.Domain halts) {}

  private SatSolver.Result extend(long conflicts) {
    Problem problem = context.problem();
    Matching now = walk.get(walk.size() - 1);
    Matching to = bounds.to();
    Incentives incentives = new Incentives(problem, to);
    IntPredicate misplaced = i -> now.place(i) != to.place(i);
    Goal goal =
        Stream.of(
                // Helpers may stay, so that a school need not be filled anew for each victim.
                new Goal(
                    i -> now.place(i) != UNASSIGNED && incentives.stuck(i, now.place(i)),
                    (i, place) ->
                        context.rules().isMyopic(i)
                            ? place == UNASSIGNED
                            : !incentives.stuck(i, place)),
                new Goal(
                    misplaced.and(i -> now.place(i) != UNASSIGNED),
                    (i, place) -> place == UNASSIGNED),
                new Goal(misplaced, (i, place) -> false))
            .filter(it -> IntStream.range(0, problem.studentCount()).anyMatch(it.toMove()))
            .findFirst()
            .orElseThrow();
    int[] students = IntStream.range(0, problem.studentCount()).filter(goal.toMove()).toArray();
    stride = Math.min(stride, students.length);
    Layer.Domain end =
        (i, place) ->
            place == now.place(i)
                || place == to.place(i)
                || (goal.halts().allows(i, place) && domain.allows(i, place));
    Cnf cnf = new Cnf(context.budget(), context.backend().takesCounts());
    CountedPath piece =
        CountedPath.beginning(
            cnf,
            problem,
            context.rules(),
            now,
            to,
            moves,
            t -> t < moves ? domain : end,
            students,
            stride);
    SatSolver solver = context.solver(cnf);
    solver.startWith(piece.decisions(random));
    SatSolver.Result result = solver.attempt(conflicts);

    if (result != SatSolver.Result.SATISFIABLE) {
      return result;
    }
    walk.addAll(piece.decode(solver::value).subList(1, moves + 1));
    if (walk.get(walk.size() - 1).equals(to)) {
      bounds.found(walk, context.bySolver("SAT", ", a few moves at a time"));
    }
    return result;
  }
}
