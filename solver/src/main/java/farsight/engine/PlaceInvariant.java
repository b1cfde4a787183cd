package farsight.engine;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.cnf.Cnf;
import farsight.cnf.Layer;
import farsight.cnf.MoveFormula;
import farsight.path.NoPath;
import farsight.problem.Matching;
import farsight.sat.SatSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for an invariant that lists the places that each student can have, where there is no
 * horizon. It is far quicker than IC3 when there is one, and uses no lemma.
 *
 * <p>Going backwards from the target, a solver collects the places of the matchings that might
 * reach it. Any other place is <em>hopeless</em>. Going forwards from the start, it then collects
 * the places that can be reached without a hopeless one. The invariant says that each student has
 * such a place, unless someone has a hopeless one.
 */
final class PlaceInvariant {
  private final Context context;
  private final Cnf cnf;
  private final MoveFormula move;
  private final SatSolver solver;
  private final long conflicts;

  private PlaceInvariant(Context context, Matching to, long conflicts) {
    this.context = context;
    this.conflicts = conflicts;
    cnf = context.newCnf();
    move = MoveFormula.of(cnf, context.problem(), context.rules(), to);
    solver = context.solver(cnf);
  }

  /**
   * An invariant that separates the start from the target. Empty proves nothing. No call of the
   * solver takes more than so many conflicts.
   */
  static Optional<NoPath.Invariant> find(
      Context context, Matching from, Matching to, long conflicts) {
    return new PlaceInvariant(context, to, conflicts).find(from, to);
  }

  private Optional<NoPath.Invariant> find(Matching from, Matching to) {
    List<NoPath.Placement> hopeless = unreached(to, move.after(), move.before()).orElse(List.of());
    if (hopeless.stream().anyMatch(it -> from.place(it.student()) == it.place())) {
      return Optional.of(new NoPath.Invariant(List.of(hopeless)));
    }
    hopeless.forEach(it -> cnf.add(-move.after().at(it.student(), it.place())));
    return unreached(from, move.before(), move.after())
        .map(unreached -> invariant(Set.copyOf(unreached), hopeless))
        .filter(invariant -> !invariant.holds(to));
  }

  private NoPath.Invariant invariant(
      Set<NoPath.Placement> unreached, List<NoPath.Placement> hopeless) {
    return new NoPath.Invariant(
        IntStream.range(0, context.problem().studentCount())
            .filter(i -> places(i).anyMatch(it -> unreached.contains(it) && !hopeless.contains(it)))
            .mapToObj(
                i ->
                    Stream.concat(
                            places(i).filter(it -> !unreached.contains(it)), hopeless.stream())
                        .distinct()
                        .toList())
            .toList());
  }

  /**
   * The places that no steps from the layer {@code near} to the layer {@code far} add to those of
   * the origin. Empty if the solver gave up.
   */
  private Optional<List<NoPath.Placement>> unreached(Matching origin, Layer near, Layer far) {
    List<NoPath.Placement> left =
        IntStream.range(0, context.problem().studentCount())
            .boxed()
            .flatMap(this::places)
            .collect(Collectors.toCollection(ArrayList::new));
    for (Matching found = origin; ; found = far.decode(solver::value)) {
      Matching reached = found;
      left.removeIf(it -> reached.place(it.student()) == it.place());
      int[] fresh = left.stream().mapToInt(it -> far.at(it.student(), it.place())).toArray();
      int asked = cnf.variable();
      cnf.add(IntStream.concat(IntStream.of(-asked), Arrays.stream(fresh)).toArray());
      solver.startWith(fresh);
      SatSolver.Result result =
          solver.attempt(
              conflicts,
              IntStream.concat(
                      IntStream.of(asked),
                      left.stream().mapToInt(it -> -near.at(it.student(), it.place())))
                  .toArray());
      if (result != SatSolver.Result.SATISFIABLE) {
        return result == SatSolver.Result.UNSATISFIABLE ? Optional.of(left) : Optional.empty();
      }
    }
  }

  private Stream<NoPath.Placement> places(int student) {
    return IntStream.range(UNASSIGNED, context.problem().schoolCount())
        .mapToObj(place -> new NoPath.Placement(student, place));
  }
}
