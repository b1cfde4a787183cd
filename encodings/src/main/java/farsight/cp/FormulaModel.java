package farsight.cp;

import farsight.evaluator.Bindings;
import farsight.evaluator.Evaluator;
import farsight.evaluator.Finder;
import farsight.formula.Term;
import farsight.formula.Word;
import farsight.limit.Budget;
import farsight.path.Rules;
import farsight.problem.Matching;
import farsight.problem.Problem;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A condition on unknown matchings, or on an unknown path, as a Choco model. A conjunct that {@link
 * TermConstraints} cannot state is left out, so a solution may still fail the condition.
 */
public final class FormulaModel {
  private final Logic logic = new Logic();
  private final Evaluator evaluator;
  private final Problem problem;
  private final Budget budget;

  private record Layers(@Override List<Object> matchings) implements Evaluator.Sequence {}

  public FormulaModel(Evaluator evaluator, Budget budget) {
    this.evaluator = evaluator;
    this.budget = budget;
    problem = evaluator.structure().problem();
  }

  /** Shows the test each solution once, until one passes. Only one search may run on a model. */
  public boolean any(Finder.Goal goal, Predicate<Bindings> test) {
    MatchingVars.requireRoom(problem, goal.unknowns().size());
    List<MatchingVars> unknowns = goal.unknowns().stream().map(it -> unknown()).toList();
    post(goal.condition(), bind(goal, unknowns));
    return anySolution(unknowns, values -> test.test(bind(goal, values)));
  }

  private static Bindings bind(Finder.Goal goal, List<?> values) {
    return goal.known().with(goal.unknowns(), it -> values.get(goal.unknowns().indexOf(it)));
  }

  /** The same for the paths of one length, whose matchings are distinct. */
  public boolean anyPath(
      Matching from, Matching to, int length, Term condition, Predicate<List<Matching>> test) {
    MatchingVars.requireRoom(problem, length);
    Rules rules = evaluator.structure().rules();
    List<MatchingVars> path = new ArrayList<>(List.of(MatchingVars.known(logic, problem, from)));
    for (int t = 1; t <= length; t++) {
      MatchingVars next = t == length ? MatchingVars.known(logic, problem, to) : unknown();
      path.forEach(next::differFrom);
      path.add(next);
    }
    for (int t = 0; t < length; t++) {
      budget.check();
      new MoveConstraints(logic, problem, rules)
          .post(path.get(t), path.get(t + 1), path.get(rules.reference(t, length)));
    }
    post(condition, Bindings.on(new Layers(List.copyOf(path))));
    return anySolution(path, test);
  }

  private MatchingVars unknown() {
    return new MatchingVars(logic, problem, AllowedPlaces.all(problem));
  }

  private void post(Term condition, Bindings bindings) {
    if (condition instanceof Term.Apply and && and.word() == Word.AND) {
      and.arguments().forEach(it -> post(it, bindings));
    } else {
      new TermConstraints(logic, evaluator).stated(condition, bindings).ifPresent(logic::require);
    }
  }

  private boolean anySolution(List<MatchingVars> matchings, Predicate<List<Matching>> test) {
    // Solutions may differ only in a variable that is no student's place.
    Set<List<Matching>> seen = new HashSet<>();
    while (logic.solve(budget)) {
      List<Matching> values = matchings.stream().map(MatchingVars::value).toList();
      if (seen.add(values) && test.test(values)) {
        return true;
      }
    }
    return false;
  }
}
