package farsight.check;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.certificate.SetCertificate;
import farsight.path.NoPath;
import farsight.problem.BadInputException;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks the stages of Result 9 of docs/stable-sets.md, from the last to the first. */
record LayersChecker(Problem problem, Matching outcome, List<SetCertificate.Stage> stages) {
  Optional<String> fault() {
    List<Integer> listed = stages.stream().flatMap(it -> it.layer().stream()).toList();
    List<NoPath.Placement> changes = stages.stream().flatMap(it -> it.places().stream()).toList();
    int n = problem.studentCount();
    return Faults.first(listed, i -> Faults.ofStudent(problem, i))
        .or(() -> Faults.first(changes, it -> Faults.ofStudent(problem, it.student())))
        .or(
            () ->
                Faults.unless(
                    listed.size() == n && Set.copyOf(listed).size() == n,
                    "the layers do not list every student once"))
        .or(this::faultOfStages);
  }

  private Optional<String> faultOfStages() {
    int[] layer = new int[problem.studentCount()];
    IntStream.range(0, stages.size())
        .forEach(a -> stages.get(a).layer().forEach(i -> layer[i] = a));
    int[] places = outcome.places();
    Optional<String> fault = Optional.empty();
    for (int a = stages.size() - 1; a >= 0 && fault.isEmpty(); a--) {
      stages.get(a).places().forEach(it -> places[it.student()] = it.place());
      String stage = "in stage " + (a + 1) + ", ";
      try {
        fault = faultOfStage(a, Matching.of(problem, places), layer).map(it -> stage + it);
      } catch (BadInputException misfit) {
        fault = Optional.of(stage + misfit.getMessage());
      }
    }
    return fault;
  }

  private Optional<String> faultOfStage(int a, Matching stage, int[] layer) {
    List<List<Integer>> rosters = stage.rosters(problem);
    WelfareChecker welfare = new WelfareChecker(problem, stage);
    int[] earliest =
        rosters.stream()
            .mapToInt(
                roster -> roster.stream().mapToInt(j -> layer[j]).min().orElse(Integer.MAX_VALUE))
            .toArray();
    for (int i = 0; i < layer.length; i++) {
      String name = problem.studentName(i);
      if (problem.prefers(i, stage.place(i), outcome.place(i))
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
        if (layer[i] >= a && (blocks || earliest[s] <= a)) {
          return Optional.of(
              name
                  + " prefers "
                  + problem.schoolName(s)
                  + (blocks ? ", and has a claim on it" : ", which holds a settled student"));
        }
      }
    }
    return Optional.empty();
  }
}
