package farsight.conjecture;

import farsight.limit.Budget;
import farsight.problem.Problem;
import farsight.problem.Subproblems;
import farsight.sweep.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Makes a counterexample smaller, one cut at a time, for as long as it stays one. */
final class Shrinker {
  private static final int NONE = Subproblems.NONE;

  private final Terms terms;
  private final ClaimEvaluator evaluator;
  private Problem smallest;

  Shrinker(Problem counterexample, Terms terms, Budget budget) {
    this.terms = terms;
    evaluator = new ClaimEvaluator(terms, budget);
    smallest = counterexample;
  }

  /** Makes one cut, and returns false if none leaves a counterexample. */
  boolean shrink() {
    for (Supplier<Problem> cut : cuts(smallest)) {
      Problem smaller = cut.get();
      if (evaluator.verdict(smaller) == Status.FAILS) {
        smallest = smaller;
        return true;
      }
    }
    return false;
  }

  Problem smallest() {
    return smallest;
  }

  /** A student often has to go together with a seat, or the others no longer compete. */
  private List<Supplier<Problem>> cuts(Problem problem) {
    List<Supplier<Problem>> cuts = new ArrayList<>();
    int schools = problem.schoolCount();
    List<Integer> students =
        new ArrayList<>(IntStream.range(0, problem.studentCount()).boxed().toList());
    if (students.size() == 1) {
      students.clear();
    }
    students.forEach(i -> cuts.add(() -> without(problem, i, NONE, 0)));
    students.add(NONE);
    for (int i : students) {
      for (int s : IntStream.range(0, schools).toArray()) {
        if (schools > 1) {
          cuts.add(() -> without(problem, i, s, problem.capacity(s)));
        }
        if (problem.capacity(s) > 1) {
          cuts.add(() -> without(problem, i, s, 1));
        }
      }
    }
    for (int i : IntStream.range(0, problem.studentCount()).toArray()) {
      int[] list = problem.preferenceList(i);
      if (terms.partialLists() && list.length > 0) {
        cuts.add(() -> problem.withPreferences(i, Arrays.copyOf(list, list.length - 1)));
      }
    }
    return cuts;
  }

  /** The problem without the student, and without seats of the school, which goes with its last. */
  private static Problem without(Problem problem, int student, int school, int seats) {
    int closed = school != NONE && seats == problem.capacity(school) ? school : NONE;
    return Subproblems.without(
        problem, student, closed, s -> problem.capacity(s) - (s == school ? seats : 0));
  }
}
