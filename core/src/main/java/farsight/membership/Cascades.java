package farsight.membership;

import farsight.certificate.SetCertificate;
import farsight.limit.Budget;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Finds the core and the cascade of Result 15, for a matching that is stable in the ordinary sense.
 */
final class Cascades {
  private final Problem problem;
  private final Matching stable;
  private final Budget budget;
  private final List<List<Integer>> rosters;
  private final List<Integer> seated;

  Cascades(Problem problem, Matching stable, Budget budget) {
    this.problem = problem;
    this.stable = stable;
    this.budget = budget;
    rosters = stable.rosters(problem);
    seated = rosters.stream().flatMap(List::stream).sorted().toList();
  }

  /**
   * The lowest student of a school is the easiest to oust, so these are tried as the hub, the most
   * powerful first.
   */
  Optional<SetCertificate> find(List<Efficiency.Transfer> trade) {
    int[] anyone = lowest(seated);
    return rosters.stream()
        .filter(roster -> !roster.isEmpty())
        .map(roster -> roster.get(roster.size() - 1))
        .sorted(Comparator.comparingLong(hub -> -ousting(hub, anyone).count()))
        .map(this::core)
        .filter(core -> !core.isEmpty())
        .map(core -> new SetCertificate.Cascaded(stable, core, cascade(core), trade))
        .filter(this::suffices)
        .map(SetCertificate.class::cast)
        .findFirst();
  }

  /**
   * By school: the rank of the lowest of these students there, or 0 if it has none or is not full.
   */
  private int[] lowest(Collection<Integer> students) {
    int[] ranks = new int[rosters.size()];
    for (int k : students) {
      int t = stable.place(k);
      if (rosters.get(t).size() == problem.capacity(t)) {
        ranks[t] = Math.max(ranks[t], problem.priorityRank(t, k));
      }
    }
    return ranks;
  }

  private IntStream ousting(int student, int[] lowest) {
    return IntStream.range(0, lowest.length)
        .filter(
            t ->
                lowest[t] > 0
                    && t != stable.place(student)
                    && problem.priorityRank(t, student) < lowest[t]);
  }

  /** The largest core with this hub, in order, or nobody if there is none. */
  private List<Integer> core(int hub) {
    List<Integer> candidates = seated;
    while (candidates.contains(hub)) {
      Set<Integer> core = new LinkedHashSet<>(List.of(hub));
      for (int known = 0; known < core.size(); ) {
        budget.check();
        known = core.size();
        int[] bars = lowest(core);
        candidates.stream()
            .filter(j -> !core.contains(j) && ousting(j, bars).findAny().isPresent())
            .forEach(core::add);
      }
      int[] bars = lowest(core);
      candidates = core.stream().filter(j -> ousting(j, bars).limit(2).count() == 2).toList();
      if (candidates.size() == core.size()) {
        return candidates;
      }
    }
    return List.of();
  }

  /**
   * The core goes first, since only its students help, and each vacant seat takes one more helper.
   */
  private List<Integer> cascade(List<Integer> core) {
    Set<Integer> helpers = Set.copyOf(core);
    Set<Integer> out = new LinkedHashSet<>();
    // By school: the helpers less the vacant seats, and the rank of the highest helper.
    int[] spare =
        IntStream.range(0, rosters.size())
            .map(t -> rosters.get(t).size() - problem.capacity(t))
            .toArray();
    int[] highest = new int[spare.length];
    Arrays.fill(highest, Integer.MAX_VALUE);
    IntConsumer leave =
        k -> {
          out.add(k);
          spare[stable.place(k)]--;
          for (int t = 0; t < spare.length && helpers.contains(k); t++) {
            if (problem.prefers(k, stable.place(k), t)) {
              spare[t]++;
              highest[t] = Math.min(highest[t], problem.priorityRank(t, k));
            }
          }
        };
    leave.accept(core.get(0));
    for (List<Integer> victims : List.of(core, seated)) {
      for (int known = 0; known < out.size(); ) {
        budget.check();
        known = out.size();
        for (int k : victims) {
          int t = stable.place(k);
          if (spare[t] > 0 && highest[t] < problem.priorityRank(t, k) && !out.contains(k)) {
            leave.accept(k);
          }
        }
      }
    }
    return out.stream().skip(1).toList();
  }

  private boolean suffices(SetCertificate.Cascaded found) {
    Set<Integer> known = new HashSet<>(found.core());
    known.addAll(found.cascade());
    Set<Integer> shaken = found.cascade().stream().map(stable::place).collect(Collectors.toSet());
    int[] lowest = lowest(found.core());
    IntPredicate breaks =
        j -> shaken.contains(stable.place(j)) && ousting(j, lowest).findAny().isPresent();
    return seated.stream()
            .allMatch(i -> known.contains(i) || problem.priorityRank(stable.place(i), i) == 0)
        && Efficiency.tradeAmong(problem, stable, breaks.negate()).isEmpty();
  }
}
