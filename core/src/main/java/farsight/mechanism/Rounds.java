package farsight.mechanism;

import farsight.limit.Budget;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/** A mechanism's run so far: where each student is, and the events of each round. */
final class Rounds {
  private final Problem problem;
  private final Budget budget;
  private final int[] places;
  private final List<List<Trace.Event>> rounds = new ArrayList<>();

  Rounds(Problem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    places = Matching.empty(problem).places();
  }

  /** A separate run within the same time. */
  Rounds another() {
    return new Rounds(problem, budget);
  }

  void begin() {
    budget.check();
    rounds.add(new ArrayList<>());
  }

  void record(Trace.Event event) {
    rounds.get(rounds.size() - 1).add(event);
  }

  void put(int student, int place) {
    places[student] = place;
  }

  int place(int student) {
    return places[student];
  }

  Trace trace() {
    return new Trace(Matching.of(problem, places), rounds);
  }
}
