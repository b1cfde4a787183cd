package farsight.stableset;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.cnf.Cnf;
import farsight.cnf.EndingFormula;
import farsight.cnf.Layer;
import farsight.engine.Context;
import farsight.lemma.Premises;
import farsight.limit.Tuning;
import farsight.path.ImprovingPath;
import farsight.path.PathChecker;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.sat.SatSolver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds paths from many starts to a few members under a horizon. It reuses the paths that it has,
 * then asks formulas whose start is left open, and only then puts an exact question.
 */
final class PathsToSet {

  private final Context context;
  private final Problem problem;
  private final PathOracle oracle;
  private final List<Matching> members;
  private final PathChecker checker;

  /** Suffixes of known paths, with the one that served last in front. */
  private final List<Suffix> suffixes = new ArrayList<>();

  private final List<ImprovingPath> solved = new ArrayList<>();
  private final Set<List<Matching>> windows = new HashSet<>();

  /** The formulas for each member and length, with the one that last found a path in front. */
  private final List<Ending> endings = new ArrayList<>();

  /** A path to a member, and what a move into it would look ahead to. */
  private record Suffix(List<Matching> matchings, Matching reference) {}

  /** All the paths of one length to one member, on a solver that is made when it is first asked. */
  private final class Ending {
    private final Matching member;
    private final int length;
    private List<Layer> layers = List.of();
    private @Nullable SatSolver solver;

    Ending(Matching member, int length) {
      this.member = member;
      this.length = length;
    }

    Optional<List<Matching>> from(Matching start) {
      if (solver == null) {
        Cnf cnf = context.newCnf();
        layers = EndingFormula.of(cnf, problem, context.rules(), member, length).layers();
        // The empty matching is kept for the front of a path, where Lemma 14 needs it.
        layers.subList(1, length).forEach(layer -> layer.exclude(Matching.empty(problem)));
        solver = context.solver(cnf);
      }
      SatSolver open = solver;
      // The fewer students a path seats after its first move, the more starts can enter it.
      layers.get(1).describe(Matching.empty(problem)).forEach(open::prefer);
      return open.attempt(context.budget().tuned(Tuning.ENDING_CONFLICTS), layers.get(0).is(start))
              == SatSolver.Result.SATISFIABLE
          ? Optional.of(layers.stream().map(layer -> layer.decode(open::value)).toList())
          : Optional.empty();
    }
  }

  PathsToSet(Context context, PathOracle oracle, List<Matching> members) {
    this.context = context;
    this.oracle = oracle;
    this.members = members;
    problem = context.problem();
    checker = new PathChecker(problem, context.rules());
    int horizon =
        context.rules().foresight().isMemoryless()
            ? 1
            : Math.min(context.rules().longestSight(), problem.studentCount());
    for (int length = horizon + 1;
        length <= horizon + context.budget().tuned(Tuning.ENDING_LENGTHS);
        length++) {
      for (Matching member : members) {
        endings.add(new Ending(member, length));
      }
    }
    members.forEach(member -> remember(List.of(member)));
  }

  /** A path from a matching outside the set, or empty if there is none. */
  Optional<ImprovingPath> from(Matching start) {
    return reused(start)
        .or(
            () ->
                solved(start)
                    .map(
                        path -> {
                          remember(path.matchings());
                          solved.add(path);
                          return path;
                        }));
  }

  /**
   * The paths that were searched for. Every other path that it gave is one move into a suffix of
   * these.
   */
  List<ImprovingPath> searched() {
    return solved;
  }

  private Optional<ImprovingPath> reused(Matching start) {
    for (int k = 0; k < suffixes.size(); k++) {
      Suffix suffix = suffixes.get(k);
      if (mayEnter(start, suffix)
          && checker.allows(start, suffix.matchings().get(0), suffix.reference())) {
        Optional<ImprovingPath> path =
            checker
                .check(Stream.concat(Stream.of(start), suffix.matchings().stream()).toList())
                .ifValid();
        if (path.isPresent()) {
          Collections.rotate(suffixes.subList(0, k + 1), 1);
          return path;
        }
      }
    }
    return Optional.empty();
  }

  /**
   * A quick sieve: whoever would not consent stays where she is, or has someone to displace her.
   */
  private boolean mayEnter(Matching start, Suffix suffix) {
    Matching next = suffix.matchings().get(0);
    for (int i = 0; i < problem.studentCount(); i++) {
      int place = start.place(i);
      if (place != next.place(i)
          && problem.prefers(
              i, place, (context.rules().isMyopic(i) ? next : suffix.reference()).place(i))
          && (next.place(i) != UNASSIGNED
              || (Premises.seatsAreProtected(context.rules())
                  && !isOutranked(i, place, start, next)))) {
        return false;
      }
    }
    return true;
  }

  private boolean isOutranked(int student, int school, Matching start, Matching next) {
    for (int j = 0; j < problem.studentCount(); j++) {
      if (next.place(j) == school
          && start.place(j) != school
          && problem.outranks(school, j, student)) {
        return true;
      }
    }
    return false;
  }

  private Optional<ImprovingPath> solved(Matching start) {
    oracle.countGuess();
    for (int k = 0; k < endings.size(); k++) {
      Optional<List<Matching>> path = endings.get(k).from(start);
      if (path.isPresent()) {
        Collections.rotate(endings.subList(0, k + 1), 1);
        return path.map(context::checked);
      }
    }
    return members.stream()
        .map(member -> oracle.path(start, member))
        .filter(Optional::isPresent)
        .map(Optional::get)
        .findFirst();
  }

  private void remember(List<Matching> path) {
    int last = path.size() - 1;
    for (int step = last; step >= 0; step--) {
      Matching reference = path.get(context.rules().reference(step - 1, last));
      if (windows.add(List.of(path.get(step), reference))) {
        suffixes.add(0, new Suffix(path.subList(step, path.size()), reference));
      }
    }
  }
}
