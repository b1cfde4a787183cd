package farsight.bound;

import static farsight.problem.Matching.UNASSIGNED;

import farsight.certificate.LengthCertificate;
import farsight.lemma.Lemma;
import farsight.lemma.Premises;
import farsight.limit.Budget;
import farsight.path.NoPath;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Stability;
import java.util.List;
import java.util.Optional;

/** What the lemmas alone can say against a path between two matchings. */
public final class Lemmas {
  private final Problem problem;
  private final Rules rules;
  private final Matching from;
  private final Matching to;
  private final Closure closure;

  public Lemmas(Problem problem, Rules rules, Matching from, Matching to) {
    this.problem = problem;
    this.rules = rules;
    this.from = from;
    this.to = to;
    closure = new Closure(problem, rules, from, to);
  }

  public Closure closure() {
    return closure;
  }

  /**
   * Why there is no path of at most {@code maxLength} moves, if one of Lemmas 1 to 3, or one of
   * Results 7, 8 and 13, shows it.
   */
  public Optional<NoPath> obstacle(int maxLength) {
    return closure
        .refutation()
        .filter(reason -> Lemma.behind(reason).holdsUpTo(rules, maxLength))
        .or(
            () ->
                Lemma.MYOPIC.holdsUnder(rules) && Stability.holds(problem, from)
                    ? Optional.of(new NoPath.StableStart())
                    : Optional.empty())
        .or(this::notUndoable)
        .or(this::deadStart);
  }

  private Optional<NoPath> deadStart() {
    return Lemma.DEAD.holdsUnder(rules) && new Incentives(problem, to).isDead(rules, from)
        ? Optional.of(new NoPath.DeadStart())
        : Optional.empty();
  }

  private Optional<NoPath> notUndoable() {
    return Lemma.UNDOABLE.holdsUnder(rules)
        ? new Undoable(problem, rules, to)
            .violator(from).stream().<NoPath>mapToObj(NoPath.NotUndoable::new).findFirst()
        : Optional.empty();
  }

  /** As {@link #obstacle}, or else by a bound on length. */
  public Optional<NoPath> refutation(int maxLength) {
    return obstacle(maxLength)
        .or(
            () ->
                Optional.of(lengthBound(Budget.unlimited()))
                    .filter(it -> it.length() > maxLength)
                    .map(LengthBound::asReason));
  }

  /** The best lower bound that the lemmas give. */
  public LengthBound lengthBound(Budget budget) {
    LengthBound bound = LengthBound.TRIVIAL;
    if (new PathChecker(problem, rules).check(List.of(from, to))
        instanceof PathChecker.Invalid invalid) {
      bound =
          new LengthBound(
              2,
              new LengthCertificate.DirectMove(),
              "going there in one move fails, as " + invalid.reason());
    }
    // A path that ends within everyone's sight is a fully farsighted one.
    int beyond = Math.min(rules.shortestSight(), Integer.MAX_VALUE - 1) + 1;
    Optional<NoPath> obstacle = closure.refutation();
    if (obstacle.isPresent()) {
      bound =
          bound.max(
              new LengthBound(
                  beyond,
                  new LengthCertificate.BeyondHorizon(obstacle.get()),
                  "no path exists on which every student sees the end at every move"));
    } else if (Lemma.ROUNDS.holdsUpTo(rules, 1)) {
      bound =
          bound.max(
              new DisplacementBounds(problem, rules, closure, from, to)
                  .best(budget)
                  .max(new Bottleneck(new Incentives(problem, to), rules, from).best(budget))
                  .atMost(beyond));
    }
    return bound.max(byEntrants()).max(byActions().atMost(beyond));
  }

  private LengthBound byActions() {
    if (Premises.anyCoalition(rules) || !Lemma.ACTIONS.holdsUpTo(rules, 1)) {
      return LengthBound.TRIVIAL;
    }
    int actions = new ActionCount(new Incentives(problem, to)).from(from.places());
    int limit = rules.maxCoalition().orElseThrow();
    return new LengthBound(
        (actions - 1) / limit + 1,
        new LengthCertificate.Actions(),
        "students must act %s times to displace those who are stuck and to take their seats, and at most %s can in one move"
            .formatted(actions, limit));
  }

  private LengthBound byEntrants() {
    int entrants = 0;
    for (int i = 0; i < problem.studentCount(); i++) {
      entrants += to.place(i) != from.place(i) && to.place(i) != UNASSIGNED ? 1 : 0;
    }
    int limit = rules.maxCoalition().orElse(Integer.MAX_VALUE);
    return new LengthBound(
        (entrants - 1) / limit + 1,
        new LengthCertificate.Entrants(),
        "%s students must enter a school, and at most %s can in one move"
            .formatted(entrants, limit));
  }
}
