package farsight.command.path;

import farsight.answer.Answer;
import farsight.answer.BestPath;
import farsight.answer.FoundPath;
import farsight.ask.ConditionedPaths;
import farsight.ask.PathCondition;
import farsight.command.saved.Inspection;
import farsight.evaluator.Bindings;
import farsight.formula.Term;
import farsight.formula.Word;
import farsight.limit.LimitReached;
import farsight.mechanism.Mechanism;
import farsight.path.NoPath;
import java.util.Map;

/**
 * Checks a path against its formulas, and searches again for any that the answer says there is not.
 */
record ConditionVerifier(
    Inspection inspection, Map<String, Mechanism> named, PathCondition wanted) {
  void check(Answer<BestPath, NoPath> answer) {
    if (answer.ifYes().isEmpty()) {
      requireNone(wanted.any(wanted.maxLength(), Term.truth(true)), "there is no such path");
      return;
    }
    BestPath best = answer.ifYes().get();
    FoundPath found = best.found();
    new PathVerifier(inspection, wanted.from(), wanted.to(), wanted.maxLength())
        .requireAllowed(found);
    inspection.ledger().replayed(found.path());
    Bindings path = Bindings.on(found.path().matchings());
    inspection.formulas(
        named,
        wanted.where(),
        "the path meets the condition",
        true,
        it -> it.evaluator().holds(wanted.where(), path));
    Inspection.requireExactOrStopped(
        wanted.objective().isPresent() ? best.exact() : !wanted.shortest() || found.shortest(),
        answer);
    if (found.lowerBound() > 1) {
      requireNone(
          wanted.any(found.lowerBound() - 1, Term.truth(true)),
          "no such path has fewer than " + found.lowerBound() + " moves");
    }
    if (wanted.objective().isPresent()) {
      Term objective = wanted.objective().get();
      inspection.formulas(
          named,
          objective,
          "the path has the value " + best.value(),
          true,
          it -> it.evaluator().number(objective, path) == best.value());
      best.bound()
          .ifPresent(
              bound ->
                  requireNone(
                      wanted.any(
                          wanted.maxLength(), Term.apply(Word.LESS, objective, Term.number(bound))),
                      "no such path has a value below " + bound));
    }
  }

  private void requireNone(PathCondition any, String claim) {
    inspection.formulas(
        named,
        any.where(),
        claim,
        false,
        interpreter -> {
          Answer<BestPath, NoPath> again = new ConditionedPaths(interpreter, any).answer();
          again.stoppedBy().ifPresent(LimitReached::raise);
          return again.ifNo().isPresent();
        });
  }
}
