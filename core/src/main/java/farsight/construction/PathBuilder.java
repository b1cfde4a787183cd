package farsight.construction;

import farsight.limit.LimitReached;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A sequence of matchings under construction, from which pauses and loops are cut. */
final class PathBuilder {
  /** Caps students times moves, which is what a path holds. */
  private static final long MAX_CELLS = 60_000_000;

  private final Problem problem;
  private final List<Matching> matchings = new ArrayList<>();
  private final Map<Matching, Integer> steps = new HashMap<>();
  private final int[] places;

  PathBuilder(Problem problem, Matching start) {
    this.problem = problem;
    places = start.places();
    move();
  }

  /** Throws {@link LimitReached} if a path of so many moves would be too large to hold. */
  static void requireRoom(Problem problem, long moves) {
    if (moves * problem.studentCount() > MAX_CELLS) {
      throw LimitReached.size("the path is too long to hold for so many students");
    }
  }

  int place(int student) {
    return places[student];
  }

  /** Changes a student's place in the move under way. */
  void put(int student, int place) {
    places[student] = place;
  }

  /** Ends the move under way. */
  void move() {
    requireRoom(problem, matchings.size());
    Matching next = Matching.of(problem, places);
    Integer earlier = steps.putIfAbsent(next, matchings.size());
    if (earlier == null) {
      matchings.add(next);
    } else {
      List<Matching> loop = matchings.subList(earlier + 1, matchings.size());
      loop.forEach(steps::remove);
      loop.clear();
    }
  }

  /** A move of one student. */
  void move(int student, int place) {
    put(student, place);
    move();
  }

  Matching last() {
    return matchings.get(matchings.size() - 1);
  }

  List<Matching> matchings() {
    return List.copyOf(matchings);
  }
}
