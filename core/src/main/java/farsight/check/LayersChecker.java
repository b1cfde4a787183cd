package farsight.check;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.certificate.SetCertificate;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.BadInputException;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Checks the stages of Results 9 and 12 of docs/stable-sets.md, from the last to the first. */
record LayersChecker(
    Problem problem, Rules rules, Matching outcome, List<SetCertificate.Stage> stages) {
  Optional<String> fault() {
    List<NoPath.Placement> changes = stages.stream().flatMap(it -> it.places().stream()).toList();
    return Faults.ofPartition(
            problem, stages.stream().map(SetCertificate.Stage::layer).toList(), "layer")
        .or(() -> Faults.first(changes, it -> Faults.ofStudent(problem, it.student())))
        .or(this::faultOfStages);
  }

  private Optional<String> faultOfStages() {
    int[] layer = new int[problem.studentCount()];
    IntStream.range(0, stages.size())
        .forEach(a -> stages.get(a).layer().forEach(i -> layer[i] = a));
    Matching next = outcome;
    Optional<String> fault = Optional.empty();
    for (int a = stages.size() - 1; a >= 0 && fault.isEmpty(); a--) {
      int[] places = next.places();
      stages.get(a).places().forEach(it -> places[it.student()] = it.place());
      String where = "in stage " + (a + 1) + ", ";
      try {
        Matching stage = Matching.of(problem, places);
        // Result 9 asks only that nobody prefers a stage to the outcome.
        fault =
            faultOfStage(a, stage, rules.myopic().isEmpty() ? outcome : next, layer)
                .map(it -> where + it);
        next = stage;
      } catch (BadInputException misfit) {
        fault = Optional.of(where + misfit.getMessage());
      }
    }
    return fault;
  }

  private Optional<String> faultOfStage(int a, Matching stage, Matching later, int[] layer) {
    List<List<Integer>> rosters = stage.rosters(problem);
    WelfareChecker welfare = new WelfareChecker(problem, stage);
    boolean[] settled = new boolean[problem.schoolCount()];
    for (int s = 0; s < settled.length; s++) {
      settled[s] = rosters.get(s).stream().anyMatch(j -> layer[j] <= a);
    }
    int[] cutoffs = cutoffs(a, layer);
    for (int i = 0; i < layer.length; i++) {
      String name = problem.studentName(i);
      if (problem.prefers(i, stage.place(i), later.place(i))
          || (layer[i] <= a && stage.place(i) != outcome.place(i))) {
        return Optional.of(name + " has a place that does not fit her last one");
      }
      for (int s : welfare.betterPlaces(i)) {
        if (s == UNASSIGNED) {
          return Optional.of(name + " prefers being unassigned");
        }
        List<Integer> roster = rosters.get(s);
        boolean blocks =
            roster.size() < problem.capacity(s)
                || (!roster.isEmpty() && problem.outranks(s, i, roster.get(roster.size() - 1)));
        if (blocks && (layer[i] >= a || rules.isMyopic(i))) {
          return Optional.of(
              name + " prefers " + problem.schoolName(s) + ", and has a claim on it");
        } else if (layer[i] >= a && settled[s] && problem.priorityRank(s, i) <= cutoffs[s]) {
          return Optional.of(
              name + " prefers " + problem.schoolName(s) + ", which holds a settled student");
        }
      }
    }
    return Optional.empty();
  }

  /**
   * By school, the best rank of a myopic student of an earlier layer who prefers it to her last
   * place.
   */
  private int[] cutoffs(int a, int[] layer) {
    int[] cutoffs = new int[problem.schoolCount()];
    Arrays.fill(cutoffs, Integer.MAX_VALUE);
    WelfareChecker welfare = new WelfareChecker(problem, outcome);
    for (int j : rules.myopic()) {
      for (int s : layer[j] < a ? welfare.betterPlaces(j) : new int[0]) {
        if (s != UNASSIGNED) {
          cutoffs[s] = Math.min(cutoffs[s], problem.priorityRank(s, j));
        }
      }
    }
    return cutoffs;
  }
}
