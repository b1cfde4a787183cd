package farsight.cover;

import farsight.cnf.Cnf;
import farsight.path.ImprovingPath;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Covers starts by moves into the suffixes of known paths (Lemma 14). A suffix enters the formula
 * only once a start needs it, which keeps the formula small.
 */
final class KnownSuffixes implements Regions {
  private final Problem problem;
  private final PathChecker checker;
  private final Detours detours;
  private final MovesIntoPaths formula;

  /** The newest first, since the next start is likely to resemble the last. */
  private final Deque<List<Matching>> suffixes = new ArrayDeque<>();

  private final Set<List<Matching>> seen = new HashSet<>();

  KnownSuffixes(Problem problem, Rules rules, List<Matching> members, Cnf cnf) {
    this.problem = problem;
    checker = new PathChecker(problem, rules);
    detours = new Detours(problem, rules);
    formula = new MovesIntoPaths(problem, rules, members, cnf);
    members.forEach(member -> remember(List.of(member)));
  }

  @Override
  public UnknownMatching start() {
    return formula.start();
  }

  @Override
  public void add(ImprovingPath path) {
    for (int step = path.length() - 1; step >= 0; step--) {
      remember(path.matchings().subList(step, path.length() + 1));
    }
  }

  private void remember(List<Matching> suffix) {
    if (seen.add(suffix)) {
      suffixes.addFirst(suffix);
    }
  }

  @Override
  public Optional<Matching> cover(Matching guess) {
    if (detours.apply()) {
      Matching top = detours.efficientAbove(guess);
      if (serving(top).findAny().isEmpty()) {
        return Optional.of(top);
      }
      start().exclude(top);
      Optional<List<Matching>> detour =
          serving(top)
              .flatMap(it -> detours.fromEmpty(from(top, it)))
              .filter(this::isPath)
              .findFirst();
      detour.ifPresent(formula::coverBy);
      if (detour.filter(it -> guess.equals(top) || serves(it, guess)).isPresent()) {
        return Optional.empty();
      }
    }
    Optional<List<Matching>> suffix = serving(guess).findFirst();
    suffix.ifPresent(formula::coverBy);
    return suffix.isPresent() ? Optional.empty() : Optional.of(guess);
  }

  private Stream<List<Matching>> serving(Matching start) {
    return suffixes.stream().filter(it -> serves(it, start));
  }

  /** Whether the start begins the suffix, or is not on it and has a move into it. */
  private boolean serves(List<Matching> suffix, Matching start) {
    return suffix.get(0).equals(start)
        || (entrantsConsent(start, suffix) && isPath(from(start, suffix)));
  }

  /** Spares the path checker most of the moves that it would refuse. */
  private boolean entrantsConsent(Matching start, List<Matching> suffix) {
    for (int i = 0; i < problem.studentCount(); i++) {
      int next = suffix.get(0).place(i);
      if (next != Matching.UNASSIGNED
          && next != start.place(i)
          && problem.prefers(i, start.place(i), formula.ahead(suffix, i))) {
        return false;
      }
    }
    return true;
  }

  private boolean isPath(List<Matching> matchings) {
    return checker.check(matchings) instanceof PathChecker.Valid;
  }

  private static List<Matching> from(Matching start, List<Matching> suffix) {
    return suffix.get(0).equals(start)
        ? suffix
        : Stream.concat(Stream.of(start), suffix.stream()).toList();
  }
}
