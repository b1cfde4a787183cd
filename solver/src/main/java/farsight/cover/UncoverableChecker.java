package farsight.cover;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.check.ObstacleChecker;
import farsight.check.WelfareChecker;
import farsight.cnf.Cnf;
import farsight.limit.Budget;
import farsight.path.Foresight;
import farsight.path.ImprovingPath;
import farsight.path.NoPath;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.sat.SatBackend;
import farsight.sat.SatSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Checks that no stable set holds some required matchings, given a matching that has no path to any
 * of them. Such a set would need a <em>cover</em>: that matching or one that it reaches, with no
 * path to or from a required one. A SAT solver guesses covers, and the regions of Lemma 11 rule
 * them out. Not thread-safe.
 */
public final class UncoverableChecker {
  private final Problem problem;
  private final Rules rules;
  private final List<Matching> required;
  private final Matching uncovered;
  private final Paths paths;
  private final Budget budget;
  private final UnknownMatching cover;
  private final SatSolver solver;

  /** Answers path questions under the same rules. */
  public interface Paths {
    /** Empty proves nothing. */
    Optional<ImprovingPath> find(Matching from, Matching to);

    /** A certificate against a path, which is believed only if its checker accepts it. */
    Optional<NoPath> obstacle(Matching from, Matching to);

    /** Whether there is no path. This alone is trusted. */
    boolean isRefuted(Matching from, Matching to);
  }

  /** Whether Result 1 and Lemmas 3 and 11 hold. */
  public static boolean applies(Rules rules) {
    return rules.foresight() == Foresight.FULL
        && switch (rules.ruleSet()) {
          case PAPER, STRICT -> true;
          case LITERAL -> false;
        };
  }

  public UncoverableChecker(
      Problem problem,
      Rules rules,
      List<Matching> required,
      Matching uncovered,
      Paths paths,
      SatBackend backend,
      Budget budget) {
    this.problem = problem;
    this.rules = rules;
    this.required = List.copyOf(required);
    this.uncovered = uncovered;
    this.paths = paths;
    this.budget = budget;
    Cnf cnf = new Cnf(budget);
    cover = new UnknownMatching(problem, cnf, this::keepsFloor);
    required.forEach(cover::exclude);
    required.stream()
        .filter(it -> new WelfareChecker(problem, it).blockingPairs().isEmpty())
        .forEach(it -> requireTrade(it, cnf));
    solver = backend.open(cnf, budget);
  }

  /**
   * False proves nothing: it means that some cover could not be ruled out, or that the guesses ran
   * out.
   */
  public boolean hasNoCover(int mostGuesses) {
    if (!applies(rules)
        || required.contains(uncovered)
        || !required.stream().allMatch(it -> paths.isRefuted(uncovered, it))) {
      return false;
    }
    // A path to the uncovered matching goes on to every cover that its moves suit.
    required.stream()
        .flatMap(it -> paths.find(it, uncovered).stream())
        .forEach(path -> cover.require(unsuited(path, path.length())));
    for (int guesses = 0; solver.solve(); guesses++) {
      budget.check();
      Matching guess = cover.value(solver);
      if (guesses == mostGuesses
          || !(isObstructed(guess)
              || isReached(guess)
              || reachesMember(guess)
              || isOutOfReach(guess))) {
        return false;
      }
    }
    return true;
  }

  /** Result 1. */
  private boolean keepsFloor(int student, int place) {
    return IntStream.range(UNASSIGNED, problem.schoolCount())
        .filter(
            s -> s == UNASSIGNED || (problem.capacity(s) > 0 && problem.studentAt(s, 0) == student))
        .noneMatch(floor -> problem.prefers(student, floor, place));
  }

  /**
   * A matching without an improving trade on an ordinarily stable member has a path to it. The
   * schools of a trade each take a student who prefers it, from another of them.
   */
  private void requireTrade(Matching member, Cnf cnf) {
    List<Integer> trading = Stream.generate(cnf::variable).limit(problem.schoolCount()).toList();
    cover.require(trading);
    for (int s = 0; s < trading.size(); s++) {
      List<Integer> clause = new ArrayList<>(List.of(-trading.get(s)));
      for (int i = 0; i < problem.studentCount(); i++) {
        if (member.place(i) != UNASSIGNED && problem.prefers(i, s, member.place(i))) {
          clause.add(cover.and(cover.at(i, s), trading.get(member.place(i))));
        }
      }
      cover.require(clause);
    }
  }

  private boolean isObstructed(Matching guess) {
    Optional<NoPath> obstacle =
        paths
            .obstacle(uncovered, guess)
            .filter(
                it ->
                    !guess.equals(uncovered)
                        && new ObstacleChecker(problem, rules, uncovered, guess)
                            .fault(it, Integer.MAX_VALUE)
                            .isEmpty());
    if (obstacle.isEmpty()) {
      return false;
    }
    cover.exclude(guess);
    if (obstacle.get() instanceof NoPath.Deadlock deadlock) {
      excludeDeadlock(Set.copyOf(deadlock.students()));
    } else if (obstacle.get() instanceof NoPath.NobodyGains) {
      int same = -cover.or(cover.students().map(i -> -cover.at(i, uncovered.place(i))).toList());
      cover.require(
          List.of(
              same,
              cover.or(cover.students().map(i -> cover.above(i, uncovered.place(i))).toList())));
    }
    return true;
  }

  /** Rules out the targets for which the same students are a deadlock. */
  private void excludeDeadlock(Set<Integer> students) {
    List<Integer> held = students.stream().sorted().toList();
    List<Integer> escapes = new ArrayList<>();
    held.forEach(i -> escapes.add(isFree(i, uncovered.place(i))));
    escapes.add(-cover.or(held.stream().map(i -> cover.below(i, uncovered.place(i))).toList()));
    List<List<Integer>> rosters = uncovered.rosters(problem);
    for (int s = 0; s < rosters.size(); s++) {
      List<Integer> here = rosters.get(s).stream().filter(students::contains).toList();
      if (!here.isEmpty()
          && problem.studentCount() - held.size() + here.size() > problem.capacity(s)) {
        boolean threat = false;
        for (int rank = problem.priorityRank(s, here.get(here.size() - 1)) - 1; rank >= 0; rank--) {
          int i = problem.studentAt(s, rank);
          threat |= !students.contains(i);
          escapes.add(threat ? -cover.below(i, s) : Cnf.FALSE);
        }
      }
    }
    cover.require(escapes);
  }

  /** Whether she is free at this place, on the way to the cover. */
  private int isFree(int student, int place) {
    return HaltedStarts.actorsMustGain(rules)
        ? cover.above(student, place)
        : -cover.below(student, place);
  }

  /**
   * A member's path to the guess leads on to many targets from its first matching at which nobody
   * is stuck.
   */
  private boolean isReached(Matching guess) {
    Optional<ImprovingPath> found =
        required.stream().flatMap(it -> paths.find(it, guess).stream()).findFirst();
    found.ifPresent(
        path -> {
          int step = 0;
          while (hasStuck(path.matchings().get(step), guess)) {
            step++;
          }
          Matching calm = path.matchings().get(step);
          List<Integer> escapes = unsuited(path, step);
          cover.students().forEach(i -> escapes.add(cover.below(i, calm.place(i))));
          cover.require(escapes);
        });
    return found.isPresent();
  }

  private boolean hasStuck(Matching matching, Matching target) {
    return cover.students().anyMatch(i -> problem.prefers(i, matching.place(i), target.place(i)));
  }

  /** The ways in which one of the first moves of a path may not suit the cover. */
  private List<Integer> unsuited(ImprovingPath path, int moves) {
    List<Integer> escapes = new ArrayList<>();
    for (int step = 0; step < moves; step++) {
      Matching now = path.matchings().get(step);
      List<Integer> coalition = path.moves().get(step).students();
      coalition.forEach(i -> escapes.add(-isFree(i, now.place(i))));
      escapes.add(-cover.or(coalition.stream().map(i -> cover.above(i, now.place(i))).toList()));
    }
    return escapes;
  }

  private boolean reachesMember(Matching guess) {
    for (Matching member : required) {
      if (paths.find(guess, member).isPresent()) {
        cover.exclude(guess);
        if (HaltedStarts.actorsMustGain(rules)) {
          excludeReleased(guess, member);
        }
        return true;
      }
    }
    return false;
  }

  /**
   * The last part of Lemma 11. It is used only where actors must gain, since a start then needs no
   * further gainer.
   */
  private void excludeReleased(Matching guess, Matching member) {
    int[] places = guess.places();
    IntPredicate gains = i -> problem.prefers(i, member.place(i), guess.place(i));
    Arrays.setAll(places, i -> gains.test(i) ? UNASSIGNED : guess.place(i));
    if (paths.find(Matching.of(problem, places), member).isPresent()) {
      cover.require(
          cover
              .students()
              .map(
                  i ->
                      places[i] == UNASSIGNED || problem.prefers(i, member.place(i), UNASSIGNED)
                          ? cover.and(-cover.at(i, places[i]), -cover.below(i, member.place(i)))
                          : -cover.at(i, places[i]))
              .toList());
    }
  }

  private boolean isOutOfReach(Matching guess) {
    boolean refuted = !guess.equals(uncovered) && paths.isRefuted(uncovered, guess);
    if (refuted) {
      cover.exclude(guess);
    }
    return refuted;
  }
}
