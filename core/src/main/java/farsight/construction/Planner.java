package farsight.construction;

import farsight.bound.Incentives;
import farsight.lemma.Lemma;
import farsight.limit.Budget;
import farsight.limit.Tuning;
import farsight.path.ImprovingPath;
import farsight.path.PathChecker;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import farsight.property.Efficiency;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Runs the constructions for one pair of matchings, and shortens and checks what they propose. */
public final class Planner {
  private final Problem problem;
  private final Rules rules;
  private final Matching from;
  private final Matching to;
  private final Budget budget;
  private final Incentives incentives;
  private final PathChecker checker;

  /** Whoever has asked for a path. */
  public interface Client {
    /** The longest path that is still of use, which is 0 once no more are wanted. */
    int longestUseful();

    void take(ImprovingPath path);
  }

  public Planner(Problem problem, Rules rules, Matching from, Matching to, Budget budget) {
    this.problem = problem;
    this.rules = rules;
    this.from = from;
    this.to = to;
    this.budget = budget;
    incentives = new Incentives(problem, to);
    checker = new PathChecker(problem, rules);
  }

  /** Gives the client each valid path that the construction finds, for as long as it wants more. */
  public void run(Construction construction, Client client) {
    Iterator<Supplier<Optional<List<Matching>>>> tries = tries(construction, client).iterator();
    while (client.longestUseful() > 0 && tries.hasNext()) {
      budget.check();
      tries
          .next()
          .get()
          .filter(it -> it.get(it.size() - 1).equals(to))
          .flatMap(this::shortened)
          .ifPresent(client::take);
    }
  }

  private Stream<Supplier<Optional<List<Matching>>>> tries(
      Construction construction, Client client) {
    Stream<EntrantPolicy> policies = Stream.of(EntrantPolicy.values());
    return switch (construction) {
      case TWO_MOVES -> Stream.of(() -> TwoMovePlan.from(incentives, rules, from, budget));
      case WIDE ->
          policies.map(it -> () -> new WidePlan(incentives, rules, it, from, budget).build());
      case STAGGERED ->
          policies.map(it -> () -> new StaggeredPlan(incentives, it, budget).from(from));
      case NARROW -> policies.map(it -> () -> new NarrowPlan(incentives, it, from, budget).build());
      case TRADING -> Stream.of(this::byTheorem);
      case ROUTINE -> Stream.of(this::byRoutine);
      case STAGES -> Stream.of(() -> StagedPath.towards(incentives, rules, from, budget));
      case STAFFED -> Stream.of(() -> new StaffedPath(incentives, rules, from, budget).build());
      case BLOCKS -> new HorizonPlan(incentives, rules, budget).tries(from);
      case DISPLACEMENTS ->
          Stream.of(() -> new DisplacementSearch(incentives, rules, budget).from(from));
      case ACTIONS -> byActions(client);
    };
  }

  /** A theorem's path often suits rules for which it is not proved, which the checker will tell. */
  private Optional<List<Matching>> byTheorem() {
    if (!Efficiency.holds(problem, to)) {
      return Optional.empty();
    }
    return TradingPath.mechanisms(Rules.paper()).stream()
        .filter(it -> it.trace(problem, budget).outcome().equals(to))
        .findFirst()
        .map(it -> TradingPath.build(problem, it, from, budget));
  }

  private Optional<List<Matching>> byRoutine() {
    if (Lemma.LITERAL.holdsUnder(rules)) {
      return Optional.of(ReleaseAndDisplace.dropAll(incentives, rules, from, budget));
    }
    return ReleaseAndDisplace.build(incentives, rules, from, budget);
  }

  private Stream<Supplier<Optional<List<Matching>>>> byActions(Client client) {
    ActionSearch search = new ActionSearch(problem, rules, to, budget);
    long students = problem.studentCount();
    long tries =
        Math.min(
            students * students,
            budget.tuned(Tuning.PLANNING_EFFORT) / (students * students * students + 1));
    return LongStream.range(0, tries)
        .mapToObj(
            k -> () -> search.attempt(from, (int) Math.min(client.longestUseful(), 4 * students)));
  }

  /** The path with moves merged where the rules allow it, or as it is if that fails the check. */
  private Optional<ImprovingPath> shortened(List<Matching> steps) {
    int last = steps.size() - 1;
    int reach =
        Math.max(budget.tuned(Tuning.MERGED_MOVES), Math.min(last, rules.maxCoalition().orElse(0)));
    List<Matching> merged = new ArrayList<>(List.of(from));
    for (int at = 0; at < last; ) {
      budget.check();
      int next = Math.min(last, at + reach);
      while (next > at + 1 && !checker.allows(steps.get(at), steps.get(next), to)) {
        next--;
      }
      at = next;
      merged.add(steps.get(at));
    }
    return checker.check(merged).ifValid().or(() -> checker.check(steps).ifValid());
  }
}
