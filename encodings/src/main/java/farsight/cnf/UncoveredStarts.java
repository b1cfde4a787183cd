package farsight.cnf;

import static farsight.cnf.Cnf.FALSE;
import static farsight.problem.Matching.UNASSIGNED;

import farsight.path.ImprovingPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An unknown matching that the known paths do not cover. Every suffix of a path is a path, so one
 * known path covers each matching that has a move into any of its suffixes.
 */
public final class UncoveredStarts {
  private final Cnf cnf;
  private final Problem problem;
  private final Rules rules;
  private final Layer start;

  /** By a school and its students after the move: the school overflows. */
  private final Map<List<Object>, Integer> overflows = new HashMap<>();

  private final Set<List<Matching>> known = new HashSet<>();

  public UncoveredStarts(Cnf cnf, Problem problem, Rules rules, Layer start) {
    this.cnf = cnf;
    this.problem = problem;
    this.rules = rules;
    this.start = start;
  }

  /** Rules out the starts to which this path gives one of at most {@code maxLength} moves. */
  public void cover(ImprovingPath path, int maxLength) {
    List<Matching> matchings = path.matchings();
    for (int step = path.length(); step >= 0 && path.length() - step <= maxLength; step--) {
      Matching reference = matchings.get(rules.reference(step - 1, path.length()));
      start.exclude(matchings.get(step));
      if (path.length() - step < maxLength && known.add(List.of(matchings.get(step), reference))) {
        cnf.add(refusals(matchings.get(step), reference));
      }
    }
  }

  /** Literals of which one is true exactly if the start has no move to the next matching. */
  private List<Integer> refusals(Matching next, Matching reference) {
    List<List<Integer>> rosters = next.rosters(problem);
    int[] overflow =
        IntStream.range(0, rosters.size()).map(s -> overflow(s, rosters.get(s))).toArray();
    List<Integer> refusals = new ArrayList<>();
    for (int s = 0; s < overflow.length; s++) {
      refusals.add(
          overflow[s] == FALSE ? FALSE : cnf.and(overflow[s], losesRank(s, rosters.get(s))));
    }
    List<Integer> actors = new ArrayList<>();
    List<Integer> gainers = new ArrayList<>();
    for (int i = 0; i < problem.studentCount(); i++) {
      int ahead = (rules.isMyopic(i) ? next : reference).place(i);
      int unwilling =
          Consent.everyMemberMustGain(rules) ? start.atLeast(i, ahead) : start.betterThan(i, ahead);
      actors.add(
          unwilling == FALSE && rules.maxCoalition().isEmpty()
              ? FALSE
              : acts(i, next.place(i), overflow));
      refusals.add(cnf.and(actors.get(i), unwilling));
      gainers.add(-start.atLeast(i, ahead));
    }
    refusals.add(-cnf.or(gainers));
    int limit = Math.min(rules.maxCoalition().orElse(Integer.MAX_VALUE), actors.size() + 1);
    if (limit <= actors.size()) {
      UnaryCounter members = UnaryCounter.of(cnf, actors, limit + 1);
      int actorGains =
          cnf.or(
              IntStream.range(0, actors.size())
                  .map(i -> cnf.and(actors.get(i), gainers.get(i)))
                  .toArray());
      refusals.add(members.atLeast(limit + 1));
      refusals.add(cnf.and(members.atLeast(limit), -actorGains));
    }
    return refusals;
  }

  private int acts(int student, int next, int[] overflow) {
    if (next != UNASSIGNED) {
      return -start.at(student, next);
    }
    return switch (rules.ruleSet()) {
      case LITERAL -> FALSE;
      case PAPER, STRICT ->
          cnf.or(
              IntStream.range(0, overflow.length)
                  .map(s -> cnf.and(start.at(student, s), -overflow[s]))
                  .toArray());
    };
  }

  private int overflow(int school, List<Integer> roster) {
    return overflows.computeIfAbsent(
        List.of(school, roster),
        key -> {
          int vacant = start.seats(school) - roster.size();
          List<Integer> leavers =
              IntStream.range(0, problem.studentCount())
                  .filter(i -> !roster.contains(i))
                  .mapToObj(i -> start.at(i, school))
                  .toList();
          if (roster.isEmpty() || vacant == 0) {
            return roster.isEmpty() ? FALSE : cnf.or(leavers);
          }
          return UnaryCounter.of(cnf, leavers, vacant + 1).atLeast(vacant + 1);
        });
  }

  /** Some top part of the priority order holds more students at the start than after the move. */
  private int losesRank(int school, List<Integer> roster) {
    return cnf.or(
        IntStream.rangeClosed(0, roster.size())
            .map(
                k ->
                    start
                        .above(
                            school,
                            k < roster.size()
                                ? problem.priorityRank(school, roster.get(k))
                                : problem.studentCount())
                        .atLeast(k + 1))
            .toArray());
  }
}
