package farsight.stableset;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.answer.NoStableSet;
import farsight.bound.Closure;
import farsight.engine.Context;
import farsight.lemma.Lemma;
import farsight.membership.Relays;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Extends a set of matchings that no path joins into stable sets, without listing the matchings. It
 * finds a matching that reaches no member, and tries each compatible way to cover it.
 */
final class CoverSearch {
  private final Context context;
  private final Problem problem;
  private final PathOracle oracle;

  private final Candidates candidates;

  /** Matchings whose stable sets have all been found, so that no branch need hold them again. */
  private final Set<Matching> closed = new LinkedHashSet<>();

  CoverSearch(Context context, PathOracle oracle, Candidates candidates) {
    this.candidates = candidates;
    this.context = context;
    this.oracle = oracle;
    problem = context.problem();
  }

  /** A matching outside the set with a path to no member, if there is one. */
  Optional<Matching> uncovered(List<Matching> members) {
    // Nobody gains by leaving a Pareto improvement, and an efficient one has the fewest covers.
    for (Matching member : members) {
      Matching better = efficientAbove(context, member);
      if (isUncovered(better, members)) {
        return Optional.of(better);
      }
    }

    // A member that is alone is efficient, or an improvement on it would have been uncovered.
    Optional<Matching> deadlocked =
        members.size() == 1 ? deadlocked(members.get(0)) : Optional.empty();
    if (deadlocked.isPresent()) {
      return deadlocked;
    }
    CegarLoop loop =
        members.size() == 1
            ? CegarLoop.haltedBefore(context, oracle, members.get(0))
            : new CegarLoop(context, oracle, Candidates.ALL);
    if (members.size() > 1) {
      members.forEach(loop::notReaching);
    }
    Optional<Matching> uncovered = loop.next();
    if (uncovered.isEmpty() && members.size() == 1) {
      oracle.note(members, loop.regions());
    }
    return uncovered;
  }

  /** Where Result 14 fails, it points to starts that the solver would be slow to find. */
  private Optional<Matching> deadlocked(Matching efficient) {
    if (candidates == Candidates.ALL || !Lemma.CLOSURE.holdsUnder(context.rules())) {
      return Optional.empty();
    }
    return Relays.doubtfulStarts(problem, efficient, context.budget())
        .filter(
            start -> {
              context.budget().check();
              return new Closure(problem, context.rules(), start, efficient)
                  .refutation()
                  .isPresent();
            })
        .findFirst();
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

  static Matching efficientAbove(Context context, Matching matching) {
    Problem problem = context.problem();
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
  Optional<NoStableSet.Uncoverable> extend(
      List<Matching> members, PartialListing<Set<Matching>> found) {
    Optional<Matching> uncovered = uncovered(members);
    if (uncovered.isEmpty()) {
      found.add(Set.copyOf(members));
      return Optional.empty();
    }
    Matching matching = happiestUncovered(uncovered.get(), members);
    List<NoStableSet.Cover> covers = new ArrayList<>();
    List<Matching> tried = new ArrayList<>();
    Consumer<Matching> attempt =
        cover -> {
          tryCover(cover, members, found).ifPresent(covers::add);
          closed.add(cover);
          tried.add(cover);
        };
    members.stream()
        .filter(member -> oracle.path(member, matching).isPresent())
        .findFirst()
        .ifPresentOrElse(
            member ->
                covers.add(
                    new NoStableSet.Cover(matching, NoStableSet.Obstacle.REACHED_FROM, member)),
            () -> Stream.of(matching).filter(it -> !closed.contains(it)).forEach(attempt));
    if (found.wantsMore()) {
      CegarLoop loop = new CegarLoop(context, oracle, candidates).reachedFrom(matching);
      members.forEach(member -> loop.notReaching(member).notReachedFrom(member));
      members.forEach(member -> oracle.path(member, matching).ifPresent(loop::notThrough));
      closed.forEach(loop::without);
      Stream.generate(() -> found.wantsMore() ? loop.next() : Optional.<Matching>empty())
          .takeWhile(Optional::isPresent)
          .forEach(cover -> attempt.accept(cover.orElseThrow()));
    }
    tried.forEach(closed::remove);
    return Optional.of(new NoStableSet.Uncoverable(matching, covers, false));
  }

  private Optional<NoStableSet.Cover> tryCover(
      Matching cover, List<Matching> members, PartialListing<Set<Matching>> found) {
    return extend(Stream.concat(members.stream(), Stream.of(cover)).toList(), found)
        .map(it -> new NoStableSet.Cover(cover, NoStableSet.Obstacle.DEAD_END, it.matching()));
  }
}
