package farsight.cover;

import farsight.check.WelfareChecker;
import farsight.cnf.Cnf;
import farsight.limit.Budget;
import farsight.path.Foresight;
import farsight.path.ImprovingPath;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.sat.SatBackend;
import farsight.sat.SatSolver;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Checks that every matching outside a set has a path to a member. It asks a SAT solver for a start
 * that the known paths do not cover, until there is none.
 *
 * <p>This package is a second opinion on the refinement. It was written from docs/lemmas.md and
 * docs/model.md, and shares no formula with any engine. Not thread-safe.
 */
public final class CoverChecker {
  private final Budget budget;
  private final List<Matching> members;
  private final Function<Matching, Optional<ImprovingPath>> finder;
  private final PathChecker checker;

  private final Regions regions;
  private final SatSolver solver;
  private int sought;

  /**
   * @param finder seeks a path to a member, from a start that is left over. It need not be trusted,
   *     since the path checker is asked about each path.
   */
  public CoverChecker(
      Problem problem,
      Rules rules,
      List<Matching> members,
      Function<Matching, Optional<ImprovingPath>> finder,
      SatBackend backend,
      Budget budget) {
    this.budget = budget;
    this.members = List.copyOf(members);
    this.finder = finder;
    checker = new PathChecker(problem, rules);

    Cnf cnf = new Cnf(budget);
    regions =
        rules.foresight() == Foresight.FULL
                && members.size() == 1
                && new WelfareChecker(problem, members.get(0)).isEfficient()
            ? new HaltedStarts(problem, rules, members.get(0), cnf)
            : new KnownSuffixes(problem, rules, members, cnf);
    solver = backend.open(cnf, budget);
  }

  /** A matching outside the set for which the finder has no path. Empty if every one has a path. */
  public Optional<Matching> leftOver(List<ImprovingPath> known) {
    known.forEach(this::add);
    while (solver.solve()) {
      budget.check();
      Optional<Matching> open = regions.cover(regions.start().value(solver));
      if (open.isPresent()) {
        Optional<ImprovingPath> path = finder.apply(open.get());
        if (path.isEmpty()) {
          return open;
        }
        sought++;
        add(path.get());
      }
    }
    return Optional.empty();
  }

  /** How many paths had to be sought, beside the known ones. */
  public int sought() {
    return sought;
  }

  /**
   * A path is valid only under the rules for which it was checked, so it is checked again under
   * these.
   */
  private void add(ImprovingPath path) {
    budget.checkTime();
    if (!members.contains(path.end()) || checker.check(path.matchings()).ifValid().isEmpty()) {
      throw new IllegalArgumentException("not a path to a member: " + path);
    }
    regions.add(path);
  }
}
