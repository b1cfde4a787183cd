package farsight.cp;

import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.Optional;
import org.chocosolver.solver.search.strategy.Search;
import org.chocosolver.solver.variables.BoolVar;

/**
 * Narrows the places that students can have on a path of any length, by a model of one move.
 *
 * <p>It begins with the places of the target. While some move leads from a matching with a new
 * place to one without, the new places are added. In the end they hold every matching that has a
 * path to the target. The same is then done forwards from the start, within those places. The two
 * directions take turns until neither removes a place.
 */
public record ReachablePlaces(Problem problem, Rules rules, Matching from, Matching to) {
  /**
   * AllowedPlaces that hold every matching of every path, or empty if that shows that there is no
   * path.
   */
  public Optional<AllowedPlaces> find(Budget budget) {
    AllowedPlaces places = AllowedPlaces.all(problem);
    for (int earlier = Integer.MAX_VALUE; places.size() < earlier; ) {
      earlier = places.size();
      places = closure(places, false, budget);
      if (!places.holds(from)) {
        return Optional.empty();
      }
      places = closure(places, true, budget);
      if (!places.holds(to)) {
        return Optional.empty();
      }
    }
    return Optional.of(places);
  }

  private AllowedPlaces closure(AllowedPlaces within, boolean forwards, Budget budget) {
    AllowedPlaces reached = AllowedPlaces.of(problem, forwards ? from : to);
    for (Optional<Matching> next = beyond(reached, within, forwards, budget);
        next.isPresent();
        next = beyond(reached, within, forwards, budget)) {
      reached = reached.with(next.get());
    }
    return reached;
  }

  /** A matching with a place that is not yet reached, one move away from one without. */
  private Optional<Matching> beyond(
      AllowedPlaces reached, AllowedPlaces within, boolean forwards, Budget budget) {
    if (reached.size() == within.size()) {
      return Optional.empty();
    }
    Logic logic = new Logic();
    MatchingVars old = new MatchingVars(logic, problem, reached);
    MatchingVars fresh = new MatchingVars(logic, problem, within);
    // Under a horizon the reference is some later matching of the path.
    MatchingVars ahead =
        rules.foresight().isMemoryless()
            ? MatchingVars.known(logic, problem, to)
            : new MatchingVars(logic, problem, forwards ? within : reached);
    new MoveConstraints(logic, problem, rules)
        .post(forwards ? old : fresh, forwards ? fresh : old, ahead);
    BoolVar[] novel = fresh.outside(reached);
    logic.require(novel);
    // The more new places a solution has, the fewer models are needed.
    logic
        .model()
        .getSolver()
        .setSearch(
            Search.inputOrderUBSearch(novel),
            Search.inputOrderLBSearch(logic.model().retrieveIntVars(true)));
    return logic.solve(budget) ? Optional.of(fresh.value()) : Optional.empty();
  }
}
