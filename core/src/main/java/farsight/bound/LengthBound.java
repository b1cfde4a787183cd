package farsight.bound;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.lemma.Lemma;
import farsight.lemma.Premises;
import farsight.limit.Budget;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.List;

/** A proved lower bound on the length of every path between two matchings, and its argument. */
public record LengthBound(int length, Lemma lemma, String argument) {
  static final LengthBound TRIVIAL =
      new LengthBound(1, Lemma.ENTRANTS, "a path has at least one move");

  /** The best bound that the lemmas give. */
  public static LengthBound of(
      Problem problem, Rules rules, Matching from, Matching to, Budget budget) {
    LengthBound bound = TRIVIAL;
    if (new PathChecker(problem, rules).check(List.of(from, to))
        instanceof PathChecker.Invalid invalid) {
      bound =
          new LengthBound(
              2, Lemma.ENTRANTS, "going there in one move fails, as " + invalid.reason());
    }
    Closure closure = new Closure(problem, rules, from, to);
    int horizon = rules.horizon().orElse(Integer.MAX_VALUE - 1);
    if (closure.refutation().isPresent()) {
      bound =
          bound.max(
              new LengthBound(
                  horizon + 1,
                  Closure.lemma(closure.refutation().get()),
                  "no path exists on which every student sees the end at every move"));
    } else if (Premises.seatsAreProtected(rules)) {
      LengthBound farsighted =
          new DisplacementBounds(problem, rules, closure, from, to).best(budget);
      // A path no longer than the horizon is a fully farsighted one.
      bound =
          bound.max(
              new LengthBound(
                  Math.min(farsighted.length, horizon + 1), farsighted.lemma, farsighted.argument));
    }
    return bound.max(byEntrants(problem, rules, from, to));
  }

  private static LengthBound byEntrants(Problem problem, Rules rules, Matching from, Matching to) {
    int entrants = 0;
    for (int i = 0; i < problem.studentCount(); i++) {
      entrants += to.place(i) != from.place(i) && to.place(i) != UNASSIGNED ? 1 : 0;
    }
    int limit = rules.maxCoalition().orElse(Integer.MAX_VALUE);
    return new LengthBound(
        (entrants - 1) / limit + 1,
        Lemma.ENTRANTS,
        "%s students must enter a school, and at most %s can in one move"
            .formatted(entrants, limit));
  }

  LengthBound max(LengthBound other) {
    return other.length > length ? other : this;
  }
}
