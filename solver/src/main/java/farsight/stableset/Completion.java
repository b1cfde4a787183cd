package farsight.stableset;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.answer.NoStableSet;
import farsight.engine.Context;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Extends a set of matchings that no path joins into stable sets, without listing the matchings. It
 * finds a matching that reaches no member, and tries each compatible way to cover it.
 */
final class Completion {
  private final Context context;
  private final Problem problem;
  private final Oracle oracle;

  Completion(Context context, Oracle oracle) {
    this.context = context;
    this.oracle = oracle;
    problem = context.problem();
  }

  /** A matching outside the set with a path to no member, if there is one. */
  Optional<Matching> uncovered(List<Matching> members) {
    // Nobody gains by leaving a Pareto improvement, and an efficient one has the fewest covers.
    for (Matching member : members) {
      Matching better = efficientAbove(member);
      if (isUncovered(better, members)) {
        return Optional.of(better);
      }
    }
    Guesses guesses = new Guesses(context, oracle);
    members.forEach(guesses::notReaching);
    return guesses.next().map(found -> happiestUncovered(found, members));
  }

  /** The better off its students, the fewer matchings it reaches, so the fewer covers to try. */
  private Matching happiestUncovered(Matching uncovered, List<Matching> members) {
    Matching best = uncovered;
    for (Optional<Matching> next = Optional.of(best); next.isPresent(); ) {
      best = next.get();
      next = improvements(best).filter(it -> isUncovered(it, members)).findFirst();
    }
    return best;
  }

  /** One student takes a better vacant seat, or two swap to their gain. */
  private Stream<Matching> improvements(Matching matching) {
    int[] sizes = matching.sizes(problem);
    List<Matching> better = new ArrayList<>();
    for (int rank = 0; rank <= problem.schoolCount(); rank++) {
      for (int i = 0; i < problem.studentCount(); i++) {
        int from = matching.place(i);
        int to = problem.placeAt(i, rank);
        if (!problem.prefers(i, to, from)) {
          continue;
        }
        int[] places = matching.places();
        places[i] = to;
        if (to == UNASSIGNED || sizes[to] < problem.capacity(to)) {
          better.add(Matching.of(problem, places));
          continue;
        }
        for (int j = i + 1; j < places.length; j++) {
          if (places[j] == to && problem.prefers(j, from, to)) {
            places[j] = from;
            better.add(Matching.of(problem, places));
            places[j] = to;
          }
        }
      }
    }
    return better.stream();
  }

  private boolean isUncovered(Matching matching, List<Matching> members) {
    return !members.contains(matching)
        && members.stream().allMatch(member -> oracle.path(matching, member).isEmpty());
  }

  private Matching efficientAbove(Matching matching) {
    Matching best = matching;
    for (Optional<Matching> next = Optional.of(best);
        next.isPresent();
        next = Efficiency.improvement(problem, best)) {
      context.budget().check();
      best = next.get();
    }
    return best;
  }

  /** Adds the stable sets that hold the members. Unless they are one, returns what was tried. */
  Optional<NoStableSet.Uncoverable> extend(List<Matching> members, Findings<Set<Matching>> found) {
    Optional<Matching> uncovered = uncovered(members);
    if (uncovered.isEmpty()) {
      found.add(Set.copyOf(members));
      return Optional.empty();
    }
    Matching matching = uncovered.get();
    List<NoStableSet.Cover> covers = new ArrayList<>();
    Guesses guesses = new Guesses(context, oracle).reachedFrom(matching);
    members.forEach(member -> guesses.notReaching(member).notReachedFrom(member));
    for (Optional<Matching> cover = guesses.next(); cover.isPresent(); cover = guesses.next()) {
      tryCover(cover.get(), members, found).ifPresent(covers::add);
      if (!found.wantsMore()) {
        return Optional.of(new NoStableSet.Uncoverable(matching, covers, false));
      }
    }
    members.stream()
        .filter(member -> oracle.path(member, matching).isPresent())
        .findFirst()
        .map(member -> new NoStableSet.Cover(matching, NoStableSet.Obstacle.REACHED_FROM, member))
        .or(() -> tryCover(matching, members, found))
        .ifPresent(itself -> covers.add(0, itself));
    return Optional.of(new NoStableSet.Uncoverable(matching, covers, false));
  }

  private Optional<NoStableSet.Cover> tryCover(
      Matching cover, List<Matching> members, Findings<Set<Matching>> found) {
    return extend(Stream.concat(members.stream(), Stream.of(cover)).toList(), found)
        .map(it -> new NoStableSet.Cover(cover, NoStableSet.Obstacle.DEAD_END, it.matching()));
  }
}
