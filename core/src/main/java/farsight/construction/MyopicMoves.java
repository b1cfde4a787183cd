package farsight.construction;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.limit.Budget;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * The path of Result 7, at horizon 1, from any matching to a stable one. Seated students move to
 * better places that take them until none can, and then the unassigned ones do.
 */
public final class MyopicMoves {
  private final Problem problem;
  private final int[] places;

  /** By school, the ranks of its students. */
  private final List<SortedSet<Integer>> ranks = new ArrayList<>();

  private MyopicMoves(Problem problem, Matching start) {
    this.problem = problem;
    places = start.places();
    for (List<Integer> roster : start.rosters(problem)) {
      int school = ranks.size();
      ranks.add(new TreeSet<>(roster.stream().map(i -> problem.priorityRank(school, i)).toList()));
    }
  }

  /** The stable matching at which the path ends. */
  public static Matching end(Problem problem, Matching start, Budget budget) {
    MyopicMoves moves = new MyopicMoves(problem, start);
    moves.run(budget::check);
    return Matching.of(problem, moves.places);
  }

  public static List<Matching> path(Problem problem, Matching start, Budget budget) {
    MyopicMoves moves = new MyopicMoves(problem, start);
    PathBuilder builder = new PathBuilder(problem, start);
    moves.run(
        () -> {
          budget.check();
          IntStream.range(0, moves.places.length).forEach(i -> builder.put(i, moves.places[i]));
          builder.move();
        });
    return builder.matchings();
  }

  private void run(Runnable afterEachMove) {
    for (boolean seated : new boolean[] {true, false}) {
      for (boolean moved = true; moved; ) {
        moved = false;
        for (int i = 0; i < places.length; i++) {
          if ((places[i] != UNASSIGNED) == seated && improve(i)) {
            afterEachMove.run();
            moved = true;
          }
        }
      }
    }
  }

  private boolean improve(int student) {
    for (int rank = 0; problem.placeAt(student, rank) != places[student]; rank++) {
      int s = problem.placeAt(student, rank);
      if (s != UNASSIGNED && ranks.get(s).size() == problem.capacity(s)) {
        if (problem.capacity(s) == 0 || ranks.get(s).last() < problem.priorityRank(s, student)) {
          continue;
        }
        put(problem.studentAt(s, ranks.get(s).last()), UNASSIGNED);
      }
      put(student, s);
      return true;
    }
    return false;
  }

  private void put(int student, int place) {
    if (places[student] != UNASSIGNED) {
      ranks.get(places[student]).remove(problem.priorityRank(places[student], student));
    }
    if (place != UNASSIGNED) {
      ranks.get(place).add(problem.priorityRank(place, student));
    }
    places[student] = place;
  }
}
