package farsight.property;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Internal;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Pareto efficiency, by the students' preferences alone. */
public final class Efficiency {
  private Efficiency() {}

  /** A student's move to a place that she prefers. */
  public record Transfer(int student, int from, int to) {}

  public static boolean holds(Problem problem, Matching matching) {
    return improvingTrade(problem, matching).isEmpty();
  }

  /**
   * Transfers that together harm nobody: one into a vacant place, or a cycle among full schools.
   * Empty exactly if the matching is efficient. Takes time linear in the lists.
   */
  public static List<Transfer> improvingTrade(Problem problem, Matching matching) {
    return tradeAmong(problem, matching, student -> true);
  }

  /** An {@link #improvingTrade} in which only these students move. */
  @Internal
  public static List<Transfer> tradeAmong(
      Problem problem, Matching matching, IntPredicate students) {
    matching.requireFits(problem);
    int[] sizes = matching.sizes(problem);
    List<Deque<Transfer>> wishes = new ArrayList<>();
    for (int s = 0; s < sizes.length; s++) {
      wishes.add(new ArrayDeque<>());
    }
    for (int i : IntStream.range(0, problem.studentCount()).filter(students).toArray()) {
      int from = matching.place(i);
      for (int rank = 0; problem.placeAt(i, rank) != from; rank++) {
        int to = problem.placeAt(i, rank);
        if (to == UNASSIGNED || sizes[to] < problem.capacity(to)) {
          return List.of(new Transfer(i, from, to));
        }
        if (from != UNASSIGNED) {
          wishes.get(from).add(new Transfer(i, from, to));
        }
      }
    }
    return cycle(wishes);
  }

  /** A depth-first search that uses up the wishes, so that a finished school has none left. */
  private static List<Transfer> cycle(List<Deque<Transfer>> wishes) {
    int[] depth = new int[wishes.size()];
    List<Transfer> trail = new ArrayList<>();
    for (int start = 0; start < depth.length; start++) {
      int school = start;
      while (!trail.isEmpty() || !wishes.get(school).isEmpty()) {
        Transfer wish = wishes.get(school).poll();
        if (wish == null) {
          school = trail.remove(trail.size() - 1).from();
          depth[school] = 0;
          continue;
        }
        trail.add(wish);
        depth[school] = trail.size();
        school = wish.to();
        if (depth[school] > 0) {
          return List.copyOf(trail.subList(depth[school] - 1, trail.size()));
        }
      }
    }
    return List.of();
  }

  /** The matching after one {@link #improvingTrade}, or empty if it is efficient. */
  public static Optional<Matching> improvement(Problem problem, Matching matching) {
    List<Transfer> trade = improvingTrade(problem, matching);
    int[] places = matching.places();
    trade.forEach(transfer -> places[transfer.student()] = transfer.to());
    return trade.isEmpty() ? Optional.empty() : Optional.of(Matching.of(problem, places));
  }
}
