package farsight.mechanism;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The students and seats that remain in a trading mechanism, and who points at what. */
final class Market {
  private final Problem problem;
  private final Rounds rounds;
  private final int[] seats;
  private final int[] choice;
  private final int[] target;

  /** Leads from a student to the first remaining one at or after her, as in union-find. */
  private final int[] onward;

  private final List<Queued> schools = new ArrayList<>();

  /** The students whose target has filled, or who have yet to point. */
  private List<Integer> stale = new ArrayList<>();

  private int remaining;

  /** A school's view: who points at it, and the highest students that it has looked at. */
  private static final class Queued {
    final List<Integer> pointing = new ArrayList<>();
    final List<Integer> highest = new ArrayList<>();
    final int[] listed;
    int nextListed;
    int nextUnlisted;

    Queued(int[] listed) {
      this.listed = listed;
    }
  }

  Market(Problem problem, Rounds rounds) {
    this.problem = problem;
    this.rounds = rounds;
    remaining = problem.studentCount();
    choice = new int[remaining];
    target = new int[remaining];
    onward = new int[remaining + 1];
    Arrays.setAll(onward, i -> i);
    for (int i = 0; i < remaining; i++) {
      stale.add(i);
    }
    seats = new int[problem.schoolCount()];
    for (int s = 0; s < seats.length; s++) {
      seats[s] = problem.capacity(s);
      schools.add(new Queued(problem.priorityList(s)));
    }
  }

  Problem problem() {
    return problem;
  }

  /** Begins a round, unless no student remains. */
  boolean nextRound() {
    if (remaining > 0) {
      rounds.begin();
    }
    return remaining > 0;
  }

  boolean remains(int student) {
    return onward[student] == student;
  }

  int seats(int school) {
    return seats[school];
  }

  /** Where the student pointed at the last call of {@link #point}. */
  int target(int student) {
    return target[student];
  }

  /** Points everyone at her best school with a seat. Returns those who point somewhere new. */
  List<Integer> point() {
    List<Integer> moved = stale;
    stale = new ArrayList<>();
    moved.removeIf(i -> !remains(i));
    Collections.sort(moved);
    for (int i : moved) {
      int place = problem.placeAt(i, choice[i]);
      while (place != UNASSIGNED && seats[place] == 0) {
        place = problem.placeAt(i, ++choice[i]);
      }
      target[i] = place;
      if (place != UNASSIGNED) {
        schools.get(place).pointing.add(i);
      }
    }
    return moved;
  }

  /** The school's highest remaining students, at most {@code count}, valid until the next call. */
  List<Integer> highest(int school, int count) {
    Queued queue = schools.get(school);
    List<Integer> highest = queue.highest;
    highest.removeIf(i -> !remains(i));
    while (highest.size() < count && queue.nextListed < queue.listed.length) {
      int i = queue.listed[queue.nextListed++];
      if (remains(i)) {
        highest.add(i);
      }
    }
    while (highest.size() < count && firstFrom(queue.nextUnlisted) < choice.length) {
      int i = firstFrom(queue.nextUnlisted);
      queue.nextUnlisted = i + 1;
      if (!problem.lists(school, i)) {
        highest.add(i);
      }
    }
    return highest.size() <= count ? highest : highest.subList(0, count);
  }

  private int firstFrom(int student) {
    int i = student;
    while (onward[i] != i) {
      onward[i] = onward[onward[i]];
      i = onward[i];
    }
    return i;
  }

  /** Removes those of the students who point at no school. */
  void dismiss(List<Integer> students) {
    for (int i : students) {
      if (target[i] == UNASSIGNED) {
        rounds.record(new Trace.Exit(i));
        settle(i);
      }
    }
  }

  void clinch(int student) {
    rounds.record(new Trace.Clinch(student, target[student]));
    settle(student);
  }

  /** Clears a cycle. Under ETTC a student may be in several trades, and takes one seat. */
  void clear(List<Trace.Trade> trades) {
    rounds.record(new Trace.Cycle(trades));
    for (Trace.Trade trade : trades) {
      if (remains(trade.student())) {
        settle(trade.student());
      }
    }
  }

  private void settle(int student) {
    int place = target[student];
    onward[student] = student + 1;
    remaining--;
    rounds.put(student, place);
    if (place != UNASSIGNED && --seats[place] == 0) {
      stale.addAll(schools.get(place).pointing);
    }
  }
}
