package farsight.cover;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.cnf.Cnf;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The starts outside a set that have no move into a known path (Lemma 14). Where loops can be cut,
 * only those at rest are considered (Lemma 16).
 *
 * <p>No repeated matching can spoil this. A start that lies on the path has a suffix for its own
 * path, and any other start differs from all the matchings that follow it.
 */
final class MovesIntoPaths {
  private final Problem problem;
  private final Rules rules;
  private final UnknownMatching start;

  private final Map<List<Object>, Integer> overflows = new HashMap<>();

  MovesIntoPaths(Problem problem, Rules rules, List<Matching> members, Cnf cnf) {
    this.problem = problem;
    this.rules = rules;
    boolean atRest = rules.foresight().isMemoryless();
    start = new UnknownMatching(problem, cnf, (i, place) -> !atRest || stays(i, place, members));
    if (atRest) {
      start.students().filter(rules::isMyopic).forEach(this::forbidBlocking);
    }
    members.forEach(member -> coverBy(List.of(member)));
  }

  private boolean stays(int student, int place, List<Matching> members) {
    return rules.isMyopic(student)
        ? !problem.prefers(student, UNASSIGNED, place)
        : place == UNASSIGNED
            || !members.stream().allMatch(it -> problem.prefers(student, it.place(student), place));
  }

  /** Each school that she prefers is full of students who outrank her. */
  private void forbidBlocking(int student) {
    for (int s = 0; s < problem.schoolCount(); s++) {
      int full = start.holds(s, problem.capacity(s), problem.priorityRank(s, student));
      start.require(List.of(-start.below(student, s), full));
    }
  }

  UnknownMatching start() {
    return start;
  }

  /** Rules out the first matching of a suffix, and those that have a move into it. */
  void coverBy(List<Matching> suffix) {
    start.exclude(suffix.get(0));
    start.require(refusals(suffix.get(0), i -> ahead(suffix, i)));
  }

  /** The place that she looks ahead to in a move into the suffix. */
  int ahead(List<Matching> suffix, int student) {
    return suffix.get(rules.reference(student, 0, suffix.size()) - 1).place(student);
  }

  /**
   * Each way in which the rules of docs/model.md can refuse the move from the start to the next
   * matching.
   */
  private List<Integer> refusals(Matching next, IntUnaryOperator ahead) {
    List<List<Integer>> rosters = next.rosters(problem);
    List<Integer> refusals = new ArrayList<>();
    int[] overflow = new int[problem.schoolCount()];
    for (int s = 0; s < overflow.length; s++) {
      overflow[s] = overflow(s, rosters.get(s));
      refusals.add(start.and(overflow[s], unpaired(s, rosters.get(s))));
    }
    List<Integer> consents = start.students().map(i -> mustConsent(i, next, overflow)).toList();
    List<Integer> gains = start.students().map(i -> start.below(i, ahead.applyAsInt(i))).toList();
    for (int i = 0; i < consents.size(); i++) {
      int unwilling =
          switch (rules.ruleSet()) {
            case PAPER, LITERAL -> start.above(i, ahead.applyAsInt(i));
            case STRICT -> -gains.get(i);
          };
      refusals.add(start.and(consents.get(i), unwilling));
    }
    refusals.add(-start.or(gains));
    rules
        .maxCoalition()
        .ifPresent(
            limit -> {
              int hasGainer =
                  start.or(
                      start.students().map(i -> start.and(consents.get(i), gains.get(i))).toList());
              refusals.add(start.atLeast(limit + 1L, consents));
              refusals.add(start.and(-hasGainer, start.atLeast(limit, consents)));
            });
    return refusals;
  }

  /** The old students and the entrants are the same people as the new students and the leavers. */
  private int overflow(int school, List<Integer> roster) {
    return roster.isEmpty()
        ? Cnf.FALSE
        : overflows.computeIfAbsent(
            List.of(school, roster),
            key ->
                start.atLeast(
                    problem.capacity(school) + 1L - roster.size(),
                    start
                        .students()
                        .filter(i -> !roster.contains(i))
                        .map(i -> start.at(i, school))
                        .toList()));
  }

  /**
   * Some leaver lacks a higher entrant exactly if, for some k, the school's k-th student gets lower
   * or is gone.
   */
  private int unpaired(int school, List<Integer> roster) {
    List<Integer> worse = new ArrayList<>();
    for (int k = 0; k <= roster.size(); k++) {
      int top =
          k < roster.size() ? problem.priorityRank(school, roster.get(k)) : problem.studentCount();
      worse.add(start.holds(school, k + 1, top));
    }
    return start.or(worse);
  }

  private int mustConsent(int student, Matching next, int[] overflow) {
    if (next.place(student) != UNASSIGNED) {
      return -start.at(student, next.place(student));
    }
    return switch (rules.ruleSet()) {
      case LITERAL -> Cnf.FALSE;
      case PAPER, STRICT ->
          start.or(
              IntStream.range(0, overflow.length)
                  .mapToObj(s -> start.and(start.at(student, s), -overflow[s]))
                  .toList());
    };
  }
}
