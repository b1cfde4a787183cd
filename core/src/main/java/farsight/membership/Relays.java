package farsight.membership;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.certificate.SetCertificate;
import farsight.limit.Budget;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the order of schools of Result 14, for an efficient matching. It works out who is strong
 * for each turn, from the last school back to the first.
 */
public final class Relays {
  private final Problem problem;
  private final Matching target;
  private final Budget budget;
  private final int[] sizes;

  /** By school: the students who prefer it to their places. A school without seats has none. */
  private final List<List<Integer>> envious;

  private final List<Integer> order = new ArrayList<>();
  private final int[] turn;

  /** By student: the first turn from which she cannot be stuck. */
  private final int[] safeFrom;

  private Relays(Problem problem, Matching target, Budget budget) {
    this.problem = problem;
    this.target = target;
    this.budget = budget;
    sizes = target.sizes(problem);
    envious = Stream.<List<Integer>>generate(ArrayList::new).limit(sizes.length).toList();
    turn = new int[sizes.length];
    safeFrom = new int[problem.studentCount()];
    for (int i = 0; i < safeFrom.length; i++) {
      for (int rank = 0; problem.placeAt(i, rank) != target.place(i); rank++) {
        if (problem.capacity(problem.placeAt(i, rank)) > 0) {
          envious.get(problem.placeAt(i, rank)).add(i);
        }
      }
    }
    takeTurns();
  }

  static Optional<SetCertificate> of(Problem problem, Matching efficient, Budget budget) {
    Relays relays = new Relays(problem, efficient, budget);
    return relays.helpless().isEmpty()
        ? Optional.of(new SetCertificate.Relayed(efficient, relays.order))
        : Optional.empty();
  }

  /**
   * The matchings in which a student who can begin no relay has lost her seat to one who outranks
   * her. These are the likeliest to have no path.
   */
  public static Stream<Matching> doubtfulStarts(
      Problem problem, Matching efficient, Budget budget) {
    Relays relays = new Relays(problem, efficient, budget);
    return relays.helpless().stream().flatMap(relays::withoutSeat);
  }

  private Stream<Matching> withoutSeat(int student) {
    int school = target.place(student);
    return envious.get(school).stream()
        .filter(rival -> problem.outranks(school, rival, student))
        .map(
            rival -> {
              int[] places = target.places();
              places[student] = UNASSIGNED;
              places[rival] = school;
              return Matching.of(problem, places);
            });
  }

  /**
   * A school comes after all that its students prefer. The most wanted goes first, as it frees the
   * most students from doubt.
   */
  private void takeTurns() {
    int[] wishes = new int[sizes.length];
    envious.stream()
        .flatMap(List::stream)
        .map(target::place)
        .filter(s -> s != UNASSIGNED)
        .forEach(s -> wishes[s]++);
    Queue<Integer> ready =
        new PriorityQueue<>(
            Comparator.<Integer>comparingInt(s -> -envious.get(s).size()).thenComparingInt(s -> s));
    IntStream.range(0, wishes.length).filter(s -> wishes[s] == 0).forEach(ready::add);
    while (!ready.isEmpty()) {
      int school = ready.remove();
      turn[school] = order.size();
      order.add(school);
      for (int i : envious.get(school)) {
        safeFrom[i] = order.size();
        if (target.place(i) != UNASSIGNED && --wishes[target.place(i)] == 0) {
          ready.add(target.place(i));
        }
      }
    }
  }

  /** The students who meet none of the three conditions. */
  private List<Integer> helpless() {
    List<List<Integer>> rosters = target.rosters(problem);
    BitSet strong = new BitSet();
    rosters.forEach(roster -> roster.forEach(strong::set));
    // These lost their seats at later schools, and need a strong victim at an earlier one.
    List<Integer> helpless = new ArrayList<>();
    for (int school :
        IntStream.range(0, turn.length).map(k -> order.get(turn.length - 1 - k)).toArray()) {
      int bar =
          envious.get(school).stream()
              .mapToInt(i -> problem.priorityRank(school, i))
              .min()
              .orElse(Integer.MAX_VALUE);
      for (int j = strong.nextSetBit(0);
          j >= 0 && bar != Integer.MAX_VALUE;
          j = strong.nextSetBit(j + 1)) {
        strong.set(j, target.place(j) != school && problem.priorityRank(school, j) < bar);
      }
      int lowest = relay(strong, turn[school])[school];
      helpless.removeIf(j -> problem.priorityRank(school, j) < lowest);
      rosters.get(school).stream()
          .filter(j -> !strong.get(j) && problem.priorityRank(school, j) > bar)
          .forEach(helpless::add);
    }
    return helpless;
  }

  /**
   * Adds those who can free a strong student. Returns each school's rank of the lowest one who can
   * be freed there, or 0.
   */
  private int[] relay(BitSet strong, int now) {
    int[] lowest = new int[sizes.length];
    for (int known = -1; known < strong.cardinality(); ) {
      budget.check();
      known = strong.cardinality();
      strong.stream()
          .filter(
              k ->
                  safeFrom[k] <= now && sizes[target.place(k)] == problem.capacity(target.place(k)))
          .forEach(
              k ->
                  lowest[target.place(k)] =
                      Math.max(lowest[target.place(k)], problem.priorityRank(target.place(k), k)));
      int[] schools = IntStream.range(0, lowest.length).filter(t -> lowest[t] > 0).toArray();
      for (int j = strong.nextClearBit(0); j < safeFrom.length; j = strong.nextClearBit(j + 1)) {
        strong.set(j, target.place(j) != UNASSIGNED && frees(j, schools, lowest, now));
      }
    }
    return lowest;
  }

  private boolean frees(int student, int[] schools, int[] lowest, int now) {
    int own = target.place(student);
    boolean another = false;
    for (int t : schools) {
      if (problem.priorityRank(t, student) < lowest[t] && problem.prefers(student, own, t)) {
        if (another || turn[t] < Math.max(now, turn[own])) {
          return true;
        }
        another = true;
      }
    }
    return false;
  }
}
