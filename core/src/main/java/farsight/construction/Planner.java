package farsight.construction;

import farsight.bound.Incentives;
import farsight.lemma.Lemma;
import farsight.lemma.Premises;
import farsight.limit.Budget;
import farsight.mechanism.StandardMechanism;
import farsight.path.Foresight;
import farsight.path.ImprovingPath;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import farsight.property.Stability;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;

/**
 * Tries the constructions that suit the rules, and keeps the shortest path that the checker
 * accepts.
 */
public final class Planner {
  /** How many steps ahead to look for one move that can replace several. */
  private static final int REACH = 8;

  /** The tries at a path of blocking pairs, times the square of the number of students. */
  private static final int MYOPIC_EFFORT = 2_000_000;

  private final Problem problem;
  private final Rules rules;
  private final Budget budget;
  private final PathChecker checker;

  /** A path, and a few words on how it was built. */
  public record Plan(ImprovingPath path, String basis) {}

  public Planner(Problem problem, Rules rules, Budget budget) {
    this.problem = problem;
    this.rules = rules;
    this.budget = budget;
    checker = new PathChecker(problem, rules);
  }

  /** Stops at the first plan of at most {@code goodEnough} moves. Finding none proves nothing. */
  public Optional<Plan> plan(Matching from, Matching to, int goodEnough) {
    Incentives incentives = new Incentives(problem, to);
    Map<Supplier<Optional<List<Matching>>>, String> attempts = new LinkedHashMap<>();
    attempts.put(() -> Optional.of(List.of(from, to)), "a single move");
    attempts.put(
        () -> Optional.of(WidePlan.finish(new PathBuilder(problem, from), incentives)),
        "construction: all leave, then all take their seats");
    attempts.put(
        () -> TwoMovePlan.from(incentives, rules, from, budget),
        "construction by bipartite matching");
    for (EntrantPolicy policy : EntrantPolicy.values()) {
      attempts.put(
          () -> new WidePlan(incentives, policy, budget).from(from),
          "construction by bipartite matching");
    }
    for (EntrantPolicy policy : EntrantPolicy.values()) {
      attempts.put(
          () -> new StaggeredPlan(incentives, policy, budget).from(from),
          "construction by bipartite matching");
    }
    for (EntrantPolicy policy :
        rules.maxCoalition().isPresent() ? EntrantPolicy.values() : new EntrantPolicy[0]) {
      attempts.put(
          () -> new NarrowPlan(incentives, policy, from, budget).build(),
          "construction, one student at a time");
    }
    Optional<Plan> best = Optional.empty();
    for (Map.Entry<Supplier<Optional<List<Matching>>>, String> attempt : attempts.entrySet()) {
      Optional<ImprovingPath> path = attempt.getKey().get().flatMap(this::shortened);
      if (path.isPresent()
          && (best.isEmpty() || path.get().length() < best.get().path().length())) {
        best = Optional.of(new Plan(path.get(), attempt.getValue()));
        if (path.get().length() <= goodEnough) {
          break;
        }
      }
    }
    return best.or(() -> byTheorem(from, to))
        .or(() -> byResults(incentives, from))
        .or(() -> byBlockingPairs(from, to))
        .or(
            () ->
                new DisplacementSearch(incentives, rules, budget)
                    .from(from)
                    .flatMap(this::shortened)
                    .map(path -> new Plan(path, "construction by a search among displacements")));
  }

  /** A short horizon seldom shows a student the loss of a seat that she takes from another. */
  private Optional<Plan> byBlockingPairs(Matching from, Matching to) {
    if (rules.foresight() == Foresight.FULL || !Stability.holds(problem, to)) {
      return Optional.empty();
    }
    Random random = new Random(1);
    int students = problem.studentCount();
    for (int tries = 0; tries < Math.min(students, MYOPIC_EFFORT / students / students); tries++) {
      budget.check();
      List<Matching> walk = MyopicMoves.randomPath(problem, from, random, 20 * students);
      Optional<ImprovingPath> path =
          checker.check(walk).ifValid().filter(it -> it.end().equals(to));
      if (path.isPresent()) {
        return Optional.of(new Plan(path.get(), "construction from blocking pairs"));
      }
    }
    return Optional.empty();
  }

  private Optional<Plan> byResults(Incentives incentives, Matching from) {
    if (Lemma.LITERAL.holdsUnder(rules)) {
      return shortened(ReleaseAndDisplace.dropAll(incentives, rules, from, budget))
          .map(path -> new Plan(path, "the construction of Result 6"));
    } else if (Lemma.MYOPIC.holdsUnder(rules)) {
      return Optional.of(from)
          .filter(it -> MyopicMoves.end(problem, it, budget).equals(incentives.target()))
          .flatMap(it -> shortened(MyopicMoves.path(problem, it, budget)))
          .map(path -> new Plan(path, "the construction of Result 7"));
    }
    return ReleaseAndDisplace.build(incentives, rules, from, budget)
        .flatMap(this::shortened)
        .map(path -> new Plan(path, "the construction of Results 3 to 5"));
  }

  private Optional<Plan> byTheorem(Matching from, Matching to) {
    // A theorem's path often suits rules for which it is not proved, which the checker will tell.
    for (StandardMechanism mechanism :
        Premises.seatsAreProtected(rules)
            ? TradingPath.mechanisms(Rules.paper())
            : List.<StandardMechanism>of()) {
      if (Efficiency.holds(problem, to) && mechanism.trace(problem, budget).outcome().equals(to)) {
        String basis = "the construction of Theorem " + TradingPath.theorem(mechanism);
        return shortened(TradingPath.build(problem, mechanism, from, budget))
            .map(path -> new Plan(path, basis));
      }
    }
    return Optional.empty();
  }

  /** The path with moves merged where the rules allow it, or as it is if that fails the check. */
  private Optional<ImprovingPath> shortened(List<Matching> steps) {
    int last = steps.size() - 1;
    List<Matching> merged = new ArrayList<>(List.of(steps.get(0)));
    for (int at = 0; at < last; ) {
      budget.check();
      int next =
          Math.min(last, at + Math.max(REACH, Math.min(last, rules.maxCoalition().orElse(0))));
      while (next > at + 1 && !checker.allows(steps.get(at), steps.get(next), steps.get(last))) {
        next--;
      }
      at = next;
      merged.add(steps.get(at));
    }
    return checker.check(merged).ifValid().or(() -> checker.check(steps).ifValid());
  }
}
