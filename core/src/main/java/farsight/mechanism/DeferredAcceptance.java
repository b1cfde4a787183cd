package farsight.mechanism;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Deferred acceptance from either side, and its efficiency-adjusted form. */
final class DeferredAcceptance {
  private DeferredAcceptance() {}

  static void studentsPropose(Problem problem, Rounds rounds) {
    propose(problem, everyone(problem), noCutoffs(problem), rounds);
  }

  private static List<Integer> everyone(Problem problem) {
    return IntStream.range(0, problem.studentCount()).boxed().toList();
  }

  private static int[] noCutoffs(Problem problem) {
    return IntStream.range(0, problem.schoolCount()).map(s -> problem.studentCount()).toArray();
  }

  /**
   * Runs DA among some of the students, and returns the schools that rejected anyone. A student
   * passes over a school at which her rank is worse than its cutoff.
   */
  private static BitSet propose(
      Problem problem, List<Integer> students, int[] cutoffs, Rounds rounds) {
    List<Queue<Integer>> heldRanks = new ArrayList<>();
    for (int s = 0; s < problem.schoolCount(); s++) {
      heldRanks.add(new PriorityQueue<>(Comparator.reverseOrder()));
    }
    BitSet rejecting = new BitSet();
    int[] choice = new int[problem.studentCount()];
    List<Integer> applicants = students;
    while (!applicants.isEmpty()) {
      rounds.begin();
      List<Integer> rejected = new ArrayList<>();
      for (int i : applicants) {
        int s = problem.placeAt(i, choice[i]++);
        while (s != UNASSIGNED && problem.priorityRank(s, i) > cutoffs[s]) {
          s = problem.placeAt(i, choice[i]++);
        }
        rounds.put(i, s);
        if (s == UNASSIGNED) {
          rounds.record(new Trace.Exit(i));
          continue;
        }
        Queue<Integer> held = heldRanks.get(s);
        held.add(problem.priorityRank(s, i));
        if (held.size() > problem.capacity(s)) {
          int lowest = problem.studentAt(s, held.remove());
          rounds.put(lowest, UNASSIGNED);
          rounds.record(new Trace.Reject(lowest, s));
          rejected.add(lowest);
          rejecting.set(s);
        }
      }
      for (int i : applicants) {
        if (rounds.place(i) != UNASSIGNED) {
          rounds.record(new Trace.Admit(i, rounds.place(i)));
        }
      }
      Collections.sort(rejected);
      applicants = rejected;
    }
    return rejecting;
  }

  /**
   * EADAM by the method of Tang and Yu (2014): run DA, settle the students whom no trade can help,
   * who are unassigned or at a school that rejected nobody, and run it again without them. One who
   * withholds her consent closes each school that she prefers to all whom she outranks there.
   */
  static void efficiencyAdjusted(
      Problem problem, Waivers waivers, Rounds rounds, BiConsumer<int[], List<Integer>> stages) {
    int[] places = new int[problem.studentCount()];
    int[] cutoffs = noCutoffs(problem);
    List<Integer> remaining = everyone(problem);
    while (!remaining.isEmpty()) {
      rounds.begin();
      Rounds run = rounds.another();
      BitSet rejecting = propose(problem, remaining, cutoffs, run);
      List<Integer> unsettled = new ArrayList<>();
      List<Integer> layer = new ArrayList<>();
      for (int i : remaining) {
        int s = run.place(i);
        places[i] = s;
        if (s != UNASSIGNED && rejecting.get(s)) {
          unsettled.add(i);
        } else {
          rounds.put(i, s);
          layer.add(i);
          rounds.record(s == UNASSIGNED ? new Trace.Exit(i) : new Trace.Admit(i, s));
        }
      }
      for (int i : layer) {
        for (int rank = 0;
            waivers.withheld().contains(i) && problem.placeAt(i, rank) != places[i];
            rank++) {
          int s = problem.placeAt(i, rank);
          cutoffs[s] = Math.min(cutoffs[s], problem.priorityRank(s, i));
        }
      }
      stages.accept(places, layer);
      remaining = unsettled;
    }
  }

  /** A school skips the students who find it unacceptable, since they would decline. */
  static void schoolsPropose(Problem problem, Rounds rounds) {
    List<Queue<Integer>> waitingRanks = new ArrayList<>();
    int[] vacant = new int[problem.schoolCount()];
    Set<Integer> offering = new TreeSet<>();
    for (int s = 0; s < vacant.length; s++) {
      waitingRanks.add(new PriorityQueue<>());
      vacant[s] = problem.capacity(s);
      offering.add(s);
    }
    for (int i = 0; i < problem.studentCount(); i++) {
      for (int rank = 0; problem.placeAt(i, rank) != UNASSIGNED; rank++) {
        int s = problem.placeAt(i, rank);
        waitingRanks.get(s).add(problem.priorityRank(s, i));
      }
    }
    while (true) {
      List<Trace.Admit> offers = new ArrayList<>();
      for (int s : offering) {
        for (; vacant[s] > 0 && !waitingRanks.get(s).isEmpty(); vacant[s]--) {
          offers.add(new Trace.Admit(problem.studentAt(s, waitingRanks.get(s).remove()), s));
        }
      }
      if (offers.isEmpty()) {
        return;
      }
      rounds.begin();
      offering.clear();
      for (Trace.Admit offer : offers) {
        int i = offer.student();
        int declined = offer.school();
        if (problem.prefers(i, offer.school(), rounds.place(i))) {
          declined = rounds.place(i);
          rounds.put(i, offer.school());
        }
        if (declined != UNASSIGNED) {
          rounds.record(new Trace.Decline(i, declined));
          vacant[declined]++;
          offering.add(declined);
        }
      }
      offers.stream()
          .filter(it -> rounds.place(it.student()) == it.school())
          .forEach(rounds::record);
    }
  }
}
