package farsight.evidence;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.direct.MatchingSpace;
import farsight.engine.Context;
import farsight.engine.Invariants;
import farsight.path.NoPath;
import farsight.path.PathChecker;
import farsight.path.RuleSet;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Checks the certificates of a "no" against the conditions of the lemmas in docs/lemmas.md. It
 * searches for nothing, and shares no code with the closure that finds them.
 */
public record Certificates(Context context, Matching from, Matching to) {
  /** Up to so many matchings, an invariant is tried on every move with the path checker. */
  private static final int FEW_MATCHINGS = 2_000;

  public Optional<String> faultOfNobodyGains() {
    return students()
        .filter(i -> problem().prefers(i, to.place(i), from.place(i)))
        .mapToObj(i -> problem().studentName(i) + " gains")
        .findFirst();
  }

  public Optional<String> faultOfStranded(int student) {
    return isStuck(student, from.place(student)) && isStuck(student, UNASSIGNED)
        ? Optional.empty()
        : Optional.of(
            problem().studentName(student)
                + " does not prefer both her start and being unassigned to her end");
  }

  public Optional<String> faultOfDeadlock(Set<Integer> held) {
    RuleSet ruleSet = context.rules().ruleSet();
    if (ruleSet == RuleSet.LITERAL) {
      return Optional.of("under the literal rules a school may drop anyone");
    }
    if (held.stream().noneMatch(i -> isStuck(i, from.place(i)))) {
      return Optional.of("none of its students prefers her start to her end");
    }
    for (int i : held) {
      boolean idle =
          (ruleSet == RuleSet.STRICT || context.rules().maxCoalition().orElse(2) == 1)
              && from.place(i) == to.place(i);
      if (!idle && !isStuck(i, from.place(i))) {
        return Optional.of(problem().studentName(i) + " is willing to move");
      }
      if (from.place(i) != UNASSIGNED && mightBeDisplaced(i, held)) {
        return Optional.of(problem().studentName(i) + " might be displaced");
      }
    }
    return Optional.empty();
  }

  private boolean mightBeDisplaced(int student, Set<Integer> held) {
    int school = from.place(student);
    long crowd = students().filter(i -> !held.contains(i) || from.place(i) == school).count();
    boolean someoneSafe = false;
    for (int rank = 0; rank < problem().priorityRank(school, student); rank++) {
      int above = problem().studentAt(school, rank);
      someoneSafe |= !isStuck(above, school);
      if (someoneSafe && !held.contains(above)) {
        return crowd > problem().capacity(school);
      }
    }
    return false;
  }

  /** The ends are checked here. The moves are left to {@link #keptByEveryMove}, or to a proof. */
  public Optional<String> faultOfEnds(NoPath.Invariant invariant) {
    if (!invariant.holds(from)) {
      return Optional.of("it does not hold at the start");
    }
    return invariant.holds(to) ? Optional.of("it holds at the target too") : Optional.empty();
  }

  public boolean listsMoves() {
    return MatchingSpace.fits(problem(), FEW_MATCHINGS);
  }

  public boolean keptByEveryMove(NoPath.Invariant invariant) {
    if (!listsMoves()) {
      return Invariants.separates(context, invariant, from, to);
    }
    MatchingSpace space = MatchingSpace.of(problem(), FEW_MATCHINGS);
    List<Matching> all = space.matchings(space.all());
    List<Matching> outside = all.stream().filter(it -> !invariant.holds(it)).toList();
    PathChecker checker = new PathChecker(problem(), context.rules());
    return all.stream()
        .filter(invariant::holds)
        .noneMatch(a -> outside.stream().anyMatch(b -> checker.allows(a, b, to)));
  }

  private boolean isStuck(int student, int place) {
    return problem().prefers(student, place, to.place(student));
  }

  private IntStream students() {
    return IntStream.range(0, problem().studentCount());
  }

  private Problem problem() {
    return context.problem();
  }
}
