package farsight.check;

import static farsight.check.Faults.first;
import static farsight.check.Faults.unless;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Checks Pareto efficiency and ordinary stability, as docs/model.md defines them. */
public record WelfareChecker(Problem problem, Matching matching) {
  public WelfareChecker {
    matching.requireFits(problem);
  }

  /**
   * Unless someone prefers a place with room, an improvement takes students round a cycle of full
   * schools. There is no such cycle if the schools can be struck out in turn, each when no student
   * of a remaining school wants it.
   */
  public boolean isEfficient() {
    return hasNoTrade(student -> true);
  }

  /** Whether no Pareto improvement moves only these students. */
  boolean hasNoTrade(IntPredicate students) {
    IntFunction<int[]> wishes = i -> students.test(i) ? betterPlaces(i) : new int[0];
    List<List<Integer>> rosters = matching.rosters(problem);
    int[] wanted = new int[problem.schoolCount()];
    for (int i = 0; i < problem.studentCount(); i++) {
      for (int place : wishes.apply(i)) {
        if (hasRoom(place, rosters)) {
          return false;
        }
        if (matching.place(i) != UNASSIGNED) {
          wanted[place]++;
        }
      }
    }
    Deque<Integer> unwanted = new ArrayDeque<>();
    IntStream.range(0, wanted.length).filter(s -> wanted[s] == 0).forEach(unwanted::add);
    while (!unwanted.isEmpty()) {
      for (int i : rosters.get(unwanted.remove())) {
        for (int school : wishes.apply(i)) {
          if (--wanted[school] == 0) {
            unwanted.add(school);
          }
        }
      }
    }
    return IntStream.of(wanted).allMatch(count -> count == 0);
  }

  /** Empty if the trade is a Pareto improvement, or is empty and the matching efficient. */
  public Optional<String> faultOfTrade(List<Efficiency.Transfer> trade) {
    if (trade.isEmpty()) {
      return unless(isEfficient(), "the matching is not efficient");
    }
    return first(trade, it -> Faults.ofWish(problem, matching, it.student(), it.to()))
        .or(() -> faultOfSeats(trade));
  }

  private Optional<String> faultOfSeats(List<Efficiency.Transfer> trade) {
    int[] places = matching.places();
    for (Efficiency.Transfer transfer : trade) {
      int i = transfer.student();
      if (places[i] != matching.place(i)) {
        return Optional.of(problem.studentName(i) + " trades twice");
      }
      if (places[i] != transfer.from()) {
        return Optional.of(problem.studentName(i) + " gives up a place that she does not have");
      }
      places[i] = transfer.to();
    }
    int[] sizes = new int[problem.schoolCount()];
    for (int place : places) {
      if (place != UNASSIGNED && ++sizes[place] > problem.capacity(place)) {
        return Optional.of("the trade puts " + problem.schoolName(place) + " over capacity");
      }
    }
    return Optional.empty();
  }

  /** Every blocking pair as [student, place], by student and then in her order of preference. */
  public List<List<Integer>> blockingPairs() {
    List<List<Integer>> rosters = matching.rosters(problem);
    List<List<Integer>> pairs = new ArrayList<>();
    for (int i = 0; i < problem.studentCount(); i++) {
      for (int place : betterPlaces(i)) {
        if (hasRoom(place, rosters) || outranksLowest(i, place, rosters.get(place))) {
          pairs.add(List.of(i, place));
        }
      }
    }
    return List.copyOf(pairs);
  }

  /** Empty if none of these students can improve, by taking a place that would have her at once. */
  Optional<String> faultOfRest(IntPredicate students) {
    return blockingPairs().stream()
        .map(pair -> pair.get(0))
        .filter(students::test)
        .findFirst()
        .map(i -> problem.studentName(i) + " can improve");
  }

  /** The places that the student prefers to her own, best first. */
  int[] betterPlaces(int student) {
    return IntStream.range(0, problem.preferenceRank(student, matching.place(student)))
        .map(rank -> problem.placeAt(student, rank))
        .toArray();
  }

  private boolean hasRoom(int place, List<List<Integer>> rosters) {
    return place == UNASSIGNED || rosters.get(place).size() < problem.capacity(place);
  }

  private boolean outranksLowest(int student, int school, List<Integer> roster) {
    return !roster.isEmpty() && problem.outranks(school, student, roster.get(roster.size() - 1));
  }
}
