package farsight.evidence;

import static farsight.cnf.Cnf.TRUE;

import farsight.cnf.Cnf;
import farsight.direct.MatchingSpace;
import farsight.engine.Context;
import farsight.engine.Invariants;
import farsight.engine.PathBounds;
import farsight.engine.UnboundedSearch;
import farsight.limit.Seam;
import farsight.path.NoPath;
import farsight.path.PathChecker;
import farsight.pinned.Labels;
import farsight.pinned.PathFormula;
import farsight.problem.Matching;
import farsight.sat.SatSolver;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Checks the certificates that only a search can check. Each gives the fault, if there is one. */
public record SatEvidence(Context context, Matching from, Matching to) {
  /** Up to so many matchings, an invariant is tried on every move with the path checker. */
  private static final int FEW_MATCHINGS = 2_000;

  /** The ends are checked here. The moves are left to {@link #faultOfMoves}, or to a proof. */
  public Optional<String> faultOfEnds(NoPath.Invariant invariant) {
    if (!invariant.holds(from)) {
      return Optional.of("it does not hold at the start");
    }
    return invariant.holds(to) ? Optional.of("it holds at the target too") : Optional.empty();
  }

  public boolean listsMoves() {
    return MatchingSpace.fits(context.problem(), FEW_MATCHINGS);
  }

  public Optional<String> faultOfMoves(NoPath.Invariant invariant) {
    boolean kept =
        listsMoves()
            ? keptByListedMoves(invariant)
            : Invariants.separates(context, invariant, from, to);
    return kept ? Optional.empty() : Optional.of("some move breaks it");
  }

  private boolean keptByListedMoves(NoPath.Invariant invariant) {
    MatchingSpace space = MatchingSpace.of(context.problem(), FEW_MATCHINGS);
    List<Matching> all = space.matchings(space.all());
    List<Matching> outside = all.stream().filter(it -> !invariant.holds(it)).toList();
    PathChecker checker = new PathChecker(context.problem(), context.rules());
    for (Matching a : all.stream().filter(invariant::holds).toList()) {
      context.budget().check();
      if (outside.stream().anyMatch(b -> checker.allows(a, b, to))) {
        return false;
      }
    }
    return true;
  }

  /** The requirements cannot all hold within so many moves, and none of them can be spared. */
  public Optional<String> faultOfConflict(NoPath.Conflict conflict, int maxLength) {
    Cnf cnf = context.newCnf();
    Labels labels = Labels.tracking(cnf);
    PathFormula.bounded(
        cnf, context.problem(), context.at(Seam.CLAUSES).rules(), from, to, maxLength, labels);
    if (!labels.selectors().keySet().containsAll(conflict.requirements())) {
      return Optional.of("one of its requirements is no rule of this question");
    }
    SatSolver solver = context.solver(cnf);
    IntPredicate holdWithout =
        spared ->
            solver.solve(
                IntStream.range(0, conflict.requirements().size())
                    .filter(k -> k != spared)
                    .map(k -> labels.selectors().getOrDefault(conflict.requirements().get(k), TRUE))
                    .toArray());
    if (holdWithout.test(-1)) {
      return Optional.of("its requirements can all hold");
    }
    return IntStream.range(0, conflict.requirements().size()).allMatch(holdWithout)
        ? Optional.empty()
        : Optional.of("one of its requirements can be spared");
  }

  public Optional<String> faultOfEnding(NoPath.NoLongEnding ending) {
    return Obligation.unbounded(context, from, to, ending).stream()
            .anyMatch(it -> context.solver(it.cnf()).solve())
        ? Optional.of("a shorter path exists, or one so long ends at the target")
        : Optional.empty();
  }

  /** There is no path, and there is a walk exactly if the certificate says that walks repeat. */
  public Optional<String> faultOfNoWalk(NoPath.NoWalk claim) {
    if (from.equals(to) || context.rules().foresight().isMemoryless()) {
      return Optional.of("it is about two matchings under a horizon of 2 or more");
    }
    PathBounds bounds = new PathBounds(context, from, to, PathBounds.ANY_LENGTH, false);
    UnboundedSearch.settle(bounds);
    return bounds.refutation().isEmpty()
        ? Optional.of("there is a path")
        : Optional.of(claim.repeating() ? "there is not even a walk" : "there is a walk")
            .filter(it -> !bounds.refutation().get().equals(claim));
  }
}
