package farsight.direct;

import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Matching;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds a shortest walk that meets a condition. A walk may repeat a matching, so every path is one,
 * and no such path is shorter. The search runs breadth-first, backwards from the end, and follows
 * only one of the endings that neither the rules nor the condition can tell apart. So unlike {@link
 * ConditionedSearch} it often ends without a bound on the length.
 */
public record WalkSearch(MatchingSpace space, Rules rules, Budget budget) {
  /** A condition that remembers only a summary S of the moves that it has read, in any order. */
  public interface Condition<S> {
    S withoutMoves();

    S with(Matching before, Matching after, S summary);

    /** False only if no walk that has these consecutive matchings meets the condition. */
    boolean allowsPart(List<Matching> part);

    /** False only if the whole walk does not meet the condition. */
    boolean allows(List<Matching> walk);
  }

  private record Ending<S>(Walk walk, S summary) {}

  public <S> Optional<List<Matching>> shortest(
      Matching from, Matching to, int maxLength, Condition<S> condition) {
    Predecessors predecessors = new Predecessors(new SchoolTable(space), space.problem(), rules);
    int start = space.indexOf(from);
    int end = space.indexOf(to);
    int window = rules.foresight().isMemoryless() ? 1 : rules.longestSight();
    Set<List<Object>> seen = new HashSet<>();
    Deque<Ending<S>> queue = new ArrayDeque<>();
    queue.add(new Ending<>(new Walk(end), condition.withoutMoves()));
    while (!queue.isEmpty() && queue.element().walk().length < maxLength) {
      Ending<S> ending = queue.remove();
      Walk walk = ending.walk();
      int ahead = walk.matchings().get(Math.min(rules.longestSight() - 1, walk.length));
      for (int a : predecessors.of(walk.first, ahead, space.all()).stream().toArray()) {
        budget.check();
        Walk longer = new Walk(a, walk);
        S summary = condition.with(space.matching(a), space.matching(walk.first), ending.summary());
        List<Integer> numbers = longer.matchings();
        if (a == end || !seen.add(List.of(numbers.stream().limit(window).toList(), summary))) {
          continue;
        }
        List<Matching> matchings = numbers.stream().map(space::matching).toList();
        if (a == start && condition.allows(matchings)) {
          return Optional.of(matchings);
        } else if (a != start && condition.allowsPart(matchings)) {
          queue.add(new Ending<>(longer, summary));
        }
      }
    }
    return Optional.empty();
  }
}
