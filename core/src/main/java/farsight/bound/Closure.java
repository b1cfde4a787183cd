package farsight.bound;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.lemma.Premises;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The stuck-and-free closure, for full farsightedness. A student is <em>held</em> if she will not
 * act from her starting seat. Round by round, the closure frees each held student whom the free
 * ones might displace. No path displaces a student earlier than her round, or one who stays held.
 */
public final class Closure {
  public static final int NEVER = Integer.MAX_VALUE;

  private final Problem problem;
  private final Incentives incentives;

  private final Matching from;

  /** The round in which each student is freed; 0 if she is free from the start. */
  private final int[] round;

  public Closure(Problem problem, Rules rules, Matching from, Matching to) {
    this.problem = problem;

    this.from = from;
    incentives = new Incentives(problem, to);
    round = new int[problem.studentCount()];
    if (Premises.seatsAreProtected(rules)) {
      Arrays.setAll(
          round,
          i -> incentives.willing(i, from.place(i), Premises.actorsMustGain(rules)) ? 0 : NEVER);
      close();
    }
  }

  private void close() {
    List<List<Integer>> held = from.rosters(problem);
    int[] highestSafe = new int[held.size()];
    for (int s = 0; s < held.size(); s++) {
      held.get(s).removeIf(i -> round[i] == 0);
      highestSafe[s] = held.get(s).isEmpty() ? 0 : incentives.highestSafeRank(s);
    }
    int free = (int) Arrays.stream(round).filter(r -> r == 0).count();
    for (int now = 1, freed = 1; freed > 0; now++, free += freed) {
      freed = 0;
      for (int s = 0; s < held.size(); s++) {
        if (free + held.get(s).size() > problem.capacity(s)) {
          freed += release(s, held.get(s), highestSafe[s], now);
        }
      }
    }
  }

  /** Frees the held students below the highest free one who has a safe student at or above her. */
  private int release(int school, List<Integer> held, int highestSafe, int now) {
    if (held.isEmpty()) {
      return 0;
    }
    int lowest = problem.priorityRank(school, held.get(held.size() - 1));
    int rank = highestSafe;
    while (rank < lowest && round[problem.studentAt(school, rank)] >= now) {
      rank++;
    }
    int before = held.size();
    while (!held.isEmpty() && problem.priorityRank(school, held.get(held.size() - 1)) > rank) {
      round[held.remove(held.size() - 1)] = now;
    }
    return before - held.size();
  }

  /** The first move in which the student might lose her starting seat; 0 if she is free. */
  public int round(int student) {
    return round[student];
  }

  /**
   * The rounds from 2 on, for a certificate. No student is freed in a round beyond their number.
   */
  Map<Integer, Integer> laterRounds() {

    Map<Integer, Integer> later = new TreeMap<>();
    IntStream.range(0, round.length)
        .filter(i -> round[i] >= 2)
        .forEach(i -> later.put(i, Math.min(round[i], round.length + 1)));
    return Collections.unmodifiableMap(later);
  }

  /** Why there is no path of any length, if one of the lemmas shows it. */
  public Optional<NoPath> refutation() {
    if (from.equals(incentives.target())) {
      return Optional.of(new NoPath.SameMatching());
    }
    if (!incentives.anyoneGains(from)) {
      return Optional.of(new NoPath.NobodyGains());
    }
    List<Integer> held = new ArrayList<>();
    boolean deadlocked = false;
    for (int i = 0; i < round.length; i++) {
      boolean stuck = incentives.stuck(i, from.place(i));
      if (stuck && incentives.stuck(i, UNASSIGNED)) {
        return Optional.of(new NoPath.Stranded(i));
      }
      if (round[i] == NEVER) {
        held.add(i);
        deadlocked |= stuck;
      }
    }
    return deadlocked ? Optional.of(new NoPath.Deadlock(held)) : Optional.empty();
  }

  /**
   * Deadlocks within the one that {@link #refutation} gives, each grown from one stuck student by
   * adding whoever could displace a member. A smaller deadlock stands for more targets.
   */
  public List<List<Integer>> smallDeadlocks() {
    return IntStream.range(0, round.length)
        .filter(i -> round[i] == NEVER && incentives.stuck(i, from.place(i)))
        .mapToObj(this::deadlockAround)
        .distinct()
        .toList();
  }

  private List<Integer> deadlockAround(int student) {
    List<Integer> members = new ArrayList<>(List.of(student));
    for (int k = 0; k < members.size(); k++) {
      int school = from.place(members.get(k));
      for (int rank = school == UNASSIGNED ? round.length : incentives.highestSafeRank(school);
          school != UNASSIGNED && rank < problem.priorityRank(school, members.get(k));
          rank++) {
        int rival = problem.studentAt(school, rank);
        if (round[rival] != NEVER) {
          // She is free, so the deadlock rests on how few the free students are, and needs all who
          // are held.
          return IntStream.range(0, round.length).filter(i -> round[i] == NEVER).boxed().toList();
        } else if (!members.contains(rival)) {
          members.add(rival);
        }
      }
    }
    return members.stream().sorted().toList();
  }
}
