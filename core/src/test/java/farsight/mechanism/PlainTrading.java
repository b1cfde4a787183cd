package farsight.mechanism;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The trading mechanisms as docs/model.md states them, with no thought for speed. */
final class PlainTrading {
  private final Problem problem;
  private final Set<Integer> remaining = new TreeSet<>();
  private final int[] seats;
  private final int[] places;

  private PlainTrading(Problem problem) {
    this.problem = problem;
    IntStream.range(0, problem.studentCount()).forEach(remaining::add);
    seats = IntStream.range(0, problem.schoolCount()).map(problem::capacity).toArray();
    places = Matching.empty(problem).places();
  }

  static Matching run(StandardMechanism mechanism, Problem problem) {
    PlainTrading run = new PlainTrading(problem);
    switch (mechanism) {
      case TTC, FCT -> run.ttc(mechanism == StandardMechanism.FCT);
      case CT -> run.ct();
      default -> run.ettc(mechanism == StandardMechanism.ETTC_IMMEDIATE);
    }
    return Matching.of(problem, run.places);
  }

  private int[] targets() {
    int[] targets = new int[places.length];
    for (int i = 0; i < targets.length; i++) {
      int rank = 0;
      while (problem.placeAt(i, rank) != UNASSIGNED && seats[problem.placeAt(i, rank)] == 0) {
        rank++;
      }
      targets[i] = problem.placeAt(i, rank);
    }
    return targets;
  }

  private List<Integer> highest(int school, int count) {
    return remaining.stream()
        .sorted(Comparator.comparingInt(i -> problem.priorityRank(school, i)))
        .limit(count)
        .toList();
  }

  private void settle(Collection<Integer> students, int[] targets) {
    for (int i : students) {
      if (remaining.remove(i) && targets[i] != UNASSIGNED) {
        places[i] = targets[i];
        seats[targets[i]]--;
      }
    }
  }

  private List<Integer> those(Predicate<Integer> test) {
    return remaining.stream().filter(test).toList();
  }

  private static <T> List<T> onCycles(Map<T, T> next) {
    return next.keySet().stream()
        .filter(
            start ->
                Stream.iterate(next.get(start), next::get)
                    .limit(next.size())
                    .anyMatch(start::equals))
        .toList();
  }

  /** From each student to the one at whom her school points. */
  private Map<Integer, Integer> pointers(int[] targets) {
    Map<Integer, Integer> next = new HashMap<>();
    those(i -> targets[i] != UNASSIGNED).forEach(i -> next.put(i, highest(targets[i], 1).get(0)));
    return next;
  }

  private void ttc(boolean clinching) {
    while (!remaining.isEmpty()) {
      int[] targets = targets();
      Map<Integer, Integer> next = pointers(targets);
      settle(
          those(
              i ->
                  targets[i] == UNASSIGNED
                      || (clinching
                          && problem.priorityRank(targets[i], i) < problem.capacity(targets[i]))),
          targets);
      next.keySet().retainAll(remaining);
      settle(onCycles(next), targets);
    }
  }

  private void ct() {
    List<Integer> mayClinch = List.copyOf(remaining);
    while (!remaining.isEmpty()) {
      int[] first = targets();
      for (int pass = 0; pass < places.length; pass++) {
        settle(
            mayClinch.stream()
                .filter(
                    i -> first[i] != UNASSIGNED && highest(first[i], seats[first[i]]).contains(i))
                .toList(),
            first);
      }
      int[] targets = targets();
      Map<Integer, Integer> next = pointers(targets);
      settle(those(i -> targets[i] == UNASSIGNED), targets);
      settle(onCycles(next), targets);
      mayClinch = those(i -> seats[targets[i]] == 0);
    }
  }

  private void ettc(boolean immediate) {
    Map<Integer, List<Integer>> holders = new HashMap<>();
    while (!remaining.isEmpty()) {
      int[] targets = targets();
      settle(those(i -> targets[i] == UNASSIGNED), targets);
      for (int s = 0; s < seats.length; s++) {
        List<Integer> left =
            holders.getOrDefault(s, List.of()).stream().filter(remaining::contains).toList();
        holders.put(s, immediate || left.isEmpty() ? highest(s, seats[s]) : left);
      }
      Map<List<Integer>, List<Integer>> next = new HashMap<>();
      holders.forEach(
          (s, students) ->
              students.forEach(
                  i ->
                      next.put(
                          List.of(i, s),
                          List.of(
                              Collections.min(
                                  holders.get(targets[i]),
                                  Comparator.comparingInt(j -> problem.priorityRank(s, j))),
                              targets[i]))));
      settle(onCycles(next).stream().map(pair -> pair.get(0)).toList(), targets);
    }
  }
}
