package farsight.engine;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.bound.Incentives;
import farsight.cnf.Cnf;
import farsight.limit.Seam;
import farsight.path.NoPath;
import farsight.pinned.ClosingFormulas;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Invariants of fully farsighted moves towards a target. */
public final class Invariants {
  private Invariants() {}

  /** Whether the start has the property, the target lacks it, and no move loses it. */
  public static boolean separates(
      Context context, NoPath.Invariant invariant, Matching from, Matching to) {
    if (!invariant.holds(from) || invariant.holds(to)) {
      return false;
    }
    Cnf escape = context.newCnf();
    ClosingFormulas.escape(
        escape, context.problem(), context.at(Seam.CLAUSES).rules(), to, invariant);
    return !context.solver(escape).solve();
  }

  /** What the stuck-and-free closure suggests as an invariant, for a solver to prove. */
  static Optional<NoPath.Invariant> suggested(PathBounds bounds) {
    Incentives incentives = new Incentives(bounds.context().problem(), bounds.to());
    return bounds
        .lemmas()
        .obstacle(PathBounds.ANY_LENGTH)
        .filter(reason -> !(reason instanceof NoPath.NotUndoable))
        .map(reason -> new NoPath.Invariant(clauses(incentives, bounds.from(), reason)));
  }

  private static List<List<NoPath.Placement>> clauses(
      Incentives incentives, Matching from, NoPath reason) {
    Problem problem = incentives.problem();
    IntFunction<NoPath.Placement> staying = i -> new NoPath.Placement(i, from.place(i));
    if (reason instanceof NoPath.Stranded it) {
      return List.of(
          Stream.of(staying.apply(it.student()), new NoPath.Placement(it.student(), UNASSIGNED))
              .distinct()
              .toList());
    }
    if (!(reason instanceof NoPath.Deadlock deadlock)) {
      return IntStream.range(0, problem.studentCount())
          .mapToObj(i -> List.of(staying.apply(i)))
          .toList();
    }
    // Each held student keeps her seat, unless someone has taken a hopeless place. A place is
    // hopeless
    // if she and all who outrank her there would be stuck, since nobody could then displace her.
    List<NoPath.Placement> hopeless = new ArrayList<>();
    for (int s = 0; s < problem.schoolCount(); s++) {
      for (int rank = incentives.highestSafeRank(s) - 1; rank >= 0; rank--) {
        hopeless.add(new NoPath.Placement(problem.studentAt(s, rank), s));
      }
    }
    return deadlock.students().stream()
        .map(i -> Stream.concat(Stream.of(staying.apply(i)), hopeless.stream()).distinct().toList())
        .toList();
  }
}
