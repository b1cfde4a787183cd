package farsight.cp;

import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The constraint models for paths between two different matchings. Every matching of a path is
 * among the given places.
 */
public record PathModel(
    Problem problem, Rules rules, Matching from, Matching to, AllowedPlaces places) {

  /**
   * A path of this length, or empty if there is none. Without a horizon it may have loops, which
   * can be cut.
   */
  public Optional<List<Matching>> ofLength(int length, Budget budget) {
    Logic logic = new Logic();
    List<MatchingVars> path = matchings(logic, length - 1, budget);
    for (int t = 0; t < length; t++) {
      budget.check();
      new MoveConstraints(logic, problem, rules)
          .post(path.get(t), path.get(t + 1), path.get(rules.reference(t, length)));
    }
    return solve(logic, path, !rules.foresight().isMemoryless(), budget);
  }

  /** False shows that every path has at most this many moves. */
  public boolean mayBeLongerThan(int length, Budget budget) {
    Logic logic = new Logic();
    List<MatchingVars> path = matchings(logic, length, budget);
    for (int t = 0; t < length; t++) {
      budget.check();
      int ahead = rules.reference(t, length + 1);
      // Under a horizon, a late move looks at a matching beyond those of the model, which could be
      // any.
      boolean beyond = ahead > length && !rules.foresight().isMemoryless();
      new MoveConstraints(logic, problem, rules)
          .post(
              path.get(t),
              path.get(t + 1),
              beyond ? new MatchingVars(logic, problem, places) : path.get(ahead));
    }
    return solve(logic, path, true, budget).isPresent();
  }

  /** The start, so many unknown matchings, and the target. */
  private List<MatchingVars> matchings(Logic logic, int unknown, Budget budget) {
    MatchingVars.requireRoom(problem, unknown + 1);
    List<MatchingVars> path = new ArrayList<>(List.of(MatchingVars.known(logic, problem, from)));
    for (int t = 0; t < unknown; t++) {
      budget.check();
      path.add(new MatchingVars(logic, problem, places));
    }
    path.add(MatchingVars.known(logic, problem, to));
    return path;
  }

  private Optional<List<Matching>> solve(
      Logic logic, List<MatchingVars> path, boolean distinct, Budget budget) {
    for (int t = 1; distinct && t < path.size(); t++) {
      path.subList(0, t).forEach(path.get(t)::differFrom);
    }
    SchoolBySchool.install(logic, problem, path.subList(1, path.size() - 1), to, budget);
    return logic.solve(budget)
        ? Optional.of(path.stream().map(MatchingVars::value).toList())
        : Optional.empty();
  }
}
