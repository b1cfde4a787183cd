package farsight.direct;

import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Matching;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Lists the paths of each length between two listed matchings that a condition does not rule out.
 * No loop is cut and no matching is passed over for having been seen before, since a condition may
 * need the detour. The search runs depth-first, backwards from the end. It drops an ending that the
 * condition rules out, or whose first matching lies too far from the start. Not thread-safe.
 */
public final class ConditionedSearch {
  private final MatchingSpace space;
  private final Predecessors predecessors;
  private final Rules rules;
  private final Predicate<List<Matching>> allowed;
  private final Budget budget;
  private final int from;
  private final int to;

  /** Element d has the matchings to which d moves or fewer may lead from the start. */
  private final List<BitSet> within = new ArrayList<>();

  /** Whether the last search left out an ending only because it was too long. */
  private boolean cutShort = true;

  /**
   * @param allowed is false only if no path that has these consecutive matchings meets the
   *     condition
   */
  public ConditionedSearch(
      MatchingSpace space,
      Rules rules,
      Matching from,
      Matching to,
      Predicate<List<Matching>> allowed,
      Budget budget) {
    this.space = space;
    this.rules = rules;
    this.allowed = allowed;
    this.budget = budget;
    this.from = space.indexOf(from);
    this.to = space.indexOf(to);
    predecessors = new Predecessors(new SchoolTable(space), space.problem(), rules);
    spread();
  }

  /**
   * Breadth-first from the start, by the moves that the condition allows when each is seen alone.
   */
  private void spread() {
    MoveTest schools = new MoveTest(space, rules);
    BitSet reached = new BitSet();
    reached.set(from);
    for (BitSet frontier = (BitSet) reached.clone(); !frontier.isEmpty(); ) {
      within.add((BitSet) reached.clone());
      frontier.clear(to);
      BitSet next = new BitSet();
      for (int b = reached.nextClearBit(0); b < space.size(); b = reached.nextClearBit(b + 1)) {
        budget.check();
        int after = b;
        // Under a horizon the reference matching is not known yet, so only the schools are asked.
        IntStream befores =
            rules.foresight().isMemoryless() || b == to
                ? predecessors.of(b, to, frontier).stream()
                : frontier.stream().filter(a -> schools.findActors(a, after) >= 0);
        next.set(b, befores.anyMatch(a -> allowed.test(matchings(new Walk(a, new Walk(after))))));
      }
      reached.or(next);
      frontier = next;
    }
  }

  /**
   * Shows the test each path of this length that is not ruled out, until one passes.
   *
   * @param promising rules out more endings, and may grow stricter from call to call
   */
  public boolean any(
      int length, Predicate<List<Matching>> promising, Predicate<List<Matching>> test) {
    BitSet unused = (BitSet) within.get(within.size() - 1).clone();
    cutShort = false;
    if (!unused.get(to)) {
      return false;
    }
    unused.clear(to);
    boolean found = extend(new Walk(to), length, unused, promising.and(allowed), test);
    cutShort |= found;
    return found;
  }

  /** False shows that no path is longer than those of the last search. */
  public boolean mayBeLonger() {
    return cutShort;
  }

  private boolean extend(
      Walk ending,
      int moves,
      BitSet unused,
      Predicate<List<Matching>> open,
      Predicate<List<Matching>> test) {
    int ahead = ending.matchings().get(Math.min(rules.longestSight() - 1, ending.length));
    BitSet near = within.get(Math.min(moves - 1, within.size() - 1));
    for (int a : predecessors.of(ending.first, ahead, unused).stream().toArray()) {
      budget.check();
      Walk longer = new Walk(a, ending);
      if (a == from) {
        if (moves == 1 && test.test(matchings(longer))) {
          return true;
        }
      } else if (!near.get(a)) {
        cutShort = cutShort || open.test(matchings(longer));
      } else if (open.test(matchings(longer))) {
        unused.clear(a);
        if (extend(longer, moves - 1, unused, open, test)) {
          return true;
        }
        unused.set(a);
      }
    }
    return false;
  }

  private List<Matching> matchings(Walk walk) {
    return walk.matchings().stream().map(space::matching).toList();
  }
}
