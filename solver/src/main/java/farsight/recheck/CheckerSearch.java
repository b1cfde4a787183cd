package farsight.recheck;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.audit.Finding;
import farsight.engine.Context;
import farsight.limit.Tuning;
import farsight.path.PathChecker;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Searches a small problem with the path checker as its only knowledge of the rules. It shares no
 * search with any engine, so it is a second opinion on all of them. It needs rules under which a
 * move depends only on its two matchings and the end.
 */
final class CheckerSearch implements SecondOpinion {
  private static final String NAME = "a search with the path checker alone";

  private final Map<List<Object>, Map<Matching, Integer>> known = new HashMap<>();

  @Override
  public boolean isIndependentOf(Origin origin) {
    return true;
  }

  @Override
  public Finding<OptionalInt> path(Context context, Matching from, Matching to, int maxLength) {
    Integer length =
        distances(context, all(context, Tuning.RECHECK_FEW_FOR_PATHS), to, maxLength).get(from);
    return new Finding<>(length == null ? OptionalInt.empty() : OptionalInt.of(length), NAME);
  }

  @Override
  public Finding<List<Matching>> reach(Context context, Matching from) {
    List<Matching> all = all(context, Tuning.RECHECK_FEW_FOR_SETS);
    return new Finding<>(
        all.stream().filter(to -> starts(context, all, to).contains(from)).toList(), NAME);
  }

  @Override
  public Finding<List<Matching>> reachTo(Context context, Matching to) {
    return new Finding<>(
        starts(context, all(context, Tuning.RECHECK_FEW_FOR_PATHS), to).stream().sorted().toList(),
        NAME);
  }

  @Override
  public Finding<Optional<Spread>> spread(Context context, Matching to) {
    List<Matching> all = all(context, Tuning.RECHECK_FEW_FOR_PATHS);
    Collection<Integer> distances = distances(context, all, to, Integer.MAX_VALUE).values();
    int farthest = distances.stream().mapToInt(it -> it).max().orElse(0);
    Spread spread =
        new Spread(
            farthest,
            IntStream.rangeClosed(1, farthest)
                .mapToObj(d -> Collections.frequency(distances, d))
                .toList());
    return new Finding<>(
        Optional.of(spread).filter(it -> distances.size() == all.size() - 1), NAME);
  }

  @Override
  public Finding<Boolean> isStable(Context context, List<Matching> set) {
    List<Matching> all = all(context, Tuning.RECHECK_FEW_FOR_PATHS);
    Set<Matching> covered = new HashSet<>();
    set.forEach(member -> covered.addAll(starts(context, all, member)));
    return new Finding<>(
        all.stream().allMatch(it -> covered.contains(it) != set.contains(it)), NAME);
  }

  @Override
  public Finding<List<List<Matching>>> stableSets(Context context, List<Matching> required) {
    List<Matching> all = all(context, Tuning.RECHECK_FEW_FOR_SETS);
    Set<List<Matching>> sets = new LinkedHashSet<>();
    if (required.stream()
        .allMatch(it -> Collections.disjoint(starts(context, all, it), required))) {
      extend(context, all, required, all, sets);
    }
    return new Finding<>(List.copyOf(sets), NAME);
  }

  /**
   * Adds every stable set that holds the members and otherwise only candidates. A matching is open
   * if it is no member and reaches none. Each open matching must join the set or reach a new
   * member, so the search branches on the one that has the fewest such choices.
   */
  private void extend(
      Context context,
      List<Matching> all,
      List<Matching> members,
      List<Matching> candidates,
      Set<List<Matching>> sets) {
    context.budget().check();
    List<Matching> open =
        all.stream()
            .filter(
                it ->
                    members.stream()
                        .noneMatch(
                            member ->
                                member.equals(it) || starts(context, all, member).contains(it)))
            .toList();
    if (open.isEmpty()) {
      sets.add(members.stream().sorted().toList());
      return;
    }
    List<Matching> left = new ArrayList<>(candidates);
    left.removeIf(
        it -> !open.contains(it) || !Collections.disjoint(starts(context, all, it), members));
    List<Matching> covers =
        open.stream()
            .map(
                start ->
                    left.stream()
                        .filter(it -> it.equals(start) || starts(context, all, it).contains(start))
                        .toList())
            .min(Comparator.comparingInt(List::size))
            .orElseThrow();
    for (Matching cover : covers) {
      left.remove(cover);
      extend(context, all, Stream.concat(members.stream(), Stream.of(cover)).toList(), left, sets);
    }
  }

  private Set<Matching> starts(Context context, List<Matching> all, Matching end) {
    return distances(context, all, end, Integer.MAX_VALUE).keySet();
  }

  /**
   * The fewest moves from each start that has a path to the end, by a backward breadth-first
   * search.
   */
  private Map<Matching, Integer> distances(
      Context context, List<Matching> all, Matching end, int maxLength) {
    if (!context.rules().foresight().isMemoryless() && context.rules().longestSight() < maxLength) {
      throw SecondOpinion.cannot();
    }
    return known.computeIfAbsent(
        List.of(end, maxLength),
        key -> {
          PathChecker checker = new PathChecker(context.problem(), context.rules());
          Map<Matching, Integer> distances = new HashMap<>();
          List<Matching> open = new ArrayList<>(all);
          open.remove(end);
          for (Deque<Matching> queue = new ArrayDeque<>(List.of(end)); !queue.isEmpty(); ) {
            context.budget().check();
            Matching next = queue.remove();

            int length = distances.getOrDefault(next, 0) + 1;
            for (Iterator<Matching> starts = open.iterator();
                length <= maxLength && starts.hasNext(); ) {
              Matching start = starts.next();
              if (entrantsConsent(context, start, next, end) && checker.allows(start, next, end)) {
                distances.put(start, length);
                queue.add(start);
                starts.remove();
              }
            }
          }
          return distances;
        });
  }

  /** Spares the checker most of the moves that it would refuse. */
  private static boolean entrantsConsent(Context context, Matching a, Matching b, Matching end) {
    Problem problem = context.problem();
    for (int i = 0; i < problem.studentCount(); i++) {
      if (b.place(i) != a.place(i)
          && b.place(i) != UNASSIGNED
          && problem.prefers(i, a.place(i), (context.rules().isMyopic(i) ? b : end).place(i))) {
        return false;
      }
    }
    return true;
  }

  /** Lists the matchings one student at a time. */
  private static List<Matching> all(Context context, Tuning limit) {
    int most = context.budget().tuned(limit);
    Problem problem = context.problem();
    List<Matching> all = new ArrayList<>(List.of(Matching.empty(problem)));
    for (int i = 0; i < problem.studentCount(); i++) {
      for (Matching before : List.copyOf(all)) {
        int[] sizes = before.sizes(problem);
        int[] places = before.places();
        for (int s = 0; s < sizes.length; s++) {
          if (sizes[s] < problem.capacity(s)) {
            places[i] = s;
            all.add(Matching.of(problem, places));
          }
          if (all.size() > most) {
            throw SecondOpinion.cannot();
          }
        }
      }
    }
    return all;
  }
}
