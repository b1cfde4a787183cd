package farsight.ask;

import farsight.cnf.Cnf;
import farsight.cnf.CountedPath;
import farsight.cnf.Layer;
import farsight.cnf.Placements;
import farsight.direct.WalkSearch;
import farsight.engine.Context;
import farsight.problem.Matching;
import farsight.sat.SatSolver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The SAT engine's search for a shortest walk that meets a condition, where a move depends only on
 * its two matchings and the end. Unlike {@link WalkSearch} it runs forwards, and a solver lists the
 * moves from each matching.
 */
final class SatWalks {
  private final Context context;
  private final Matching from;
  private final Matching to;
  private final Map<Matching, List<Matching>> successors = new HashMap<>();

  private record Beginning<S>(List<Matching> walk, S summary) {}

  SatWalks(Context context, Matching from, Matching to) {
    this.context = context;
    this.from = from;
    this.to = to;
  }

  <S> Optional<List<Matching>> shortest(int maxLength, WalkSearch.Condition<S> condition) {
    Set<List<Object>> seen = new HashSet<>();
    Deque<Beginning<S>> queue = new ArrayDeque<>();
    queue.add(new Beginning<>(List.of(from), condition.withoutMoves()));
    while (!queue.isEmpty() && queue.element().walk().size() <= maxLength) {
      Beginning<S> beginning = queue.remove();
      Matching last = beginning.walk().get(beginning.walk().size() - 1);
      for (Matching next : successors.computeIfAbsent(last, this::listMoves)) {
        context.budget().check();
        S summary = condition.with(last, next, beginning.summary());
        if (seen.add(List.of(next, summary))) {
          List<Matching> walk = Stream.concat(beginning.walk().stream(), Stream.of(next)).toList();
          if (next.equals(to) && condition.allows(walk)) {
            return Optional.of(walk);
          } else if (!next.equals(to) && condition.allowsPart(walk)) {
            queue.add(new Beginning<>(walk, summary));
          }
        }
      }
    }
    return Optional.empty();
  }

  private List<Matching> listMoves(Matching before) {
    Cnf cnf = new Cnf(context.budget(), context.backend().takesCounts());
    Placements after =
        CountedPath.beginning(
                cnf,
                context.problem(),
                context.rules(),
                before,
                to,
                1,
                moves -> Layer.Domain.ANY,
                new int[0],
                0)
            .layers()
            .get(1);
    after.exclude(from);
    after.exclude(before);
    List<Matching> found = new ArrayList<>();
    for (SatSolver solver = context.solver(cnf); solver.solve(); ) {
      Matching next = after.decode(solver::value);
      after.exclude(next);
      found.add(next);
    }
    return found;
  }
}
