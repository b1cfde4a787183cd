package farsight.command.ask;

import farsight.answer.Answer;
import farsight.answer.Solution;
import farsight.answer.Valuation;
import farsight.ask.Solving;
import farsight.command.saved.Fault;
import farsight.command.saved.Inspection;
import farsight.command.saved.Listings;
import farsight.limit.Limit;
import farsight.limit.LimitReached;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Checks the answer to a formula. The evaluator checks each witness. What holds of all bindings has
 * no evidence, and is decided again.
 */
record AskVerifier(AskQuery query, Inspection inspection) {
  void check(Answer<Solution, Optional<Valuation>> answer) {
    Solution solution = answer.ifYes().orElse(null);
    if (solution instanceof Solution.Items it) {
      items(it, answer.stoppedBy());
      return;
    } else if (solution instanceof Solution.Best it) {
      Inspection.requireExactOrStopped(it.exact(), answer);
      best(it);
      return;
    }
    Fault.unless(answer.stoppedBy().isEmpty(), "it is both decided and cut short");
    Optional<Valuation> witness =
        solution instanceof Solution.Truth it ? it.witness() : answer.ifNo().flatMap(it -> it);
    if (witness.isPresent()) {
      witnessed("its witness holds", it -> it.admits(witness.get()));
    } else {
      decided(
          solution instanceof Solution.Amount it
              ? "the value is " + it.value()
              : "the answer is " + (solution == null ? "no" : "yes"),
          it -> again(it).ifYes().equals(answer.ifYes()));
    }
  }

  private static Answer<Solution, Optional<Valuation>> again(Solving solving) {
    Answer<Solution, Optional<Valuation>> answer = solving.answer(Integer.MAX_VALUE);
    answer.stoppedBy().ifPresent(LimitReached::raise);
    return answer;
  }

  private void items(Solution.Items saved, Optional<Limit> stoppedBy) {
    Listings.check(saved.items(), saved.complete(), query.limit(), stoppedBy);
    if (saved.complete()) {
      decided("these are all the items", it -> again(it).ifYes().equals(Optional.of(saved)));
    } else {
      witnessed("each item belongs", it -> saved.items().stream().allMatch(it::admits));
    }
  }

  private void best(Solution.Best saved) {
    witnessed(
        "its witness has the value " + saved.value(),
        it -> it.admits(saved.witness()) && it.valueOn(saved.witness()) == saved.value());
    saved
        .bound()
        .ifPresent(
            bound -> decided("no value is better than " + bound, it -> !it.improvesOn(bound)));
  }

  private void witnessed(String claim, Predicate<Solving> holds) {
    inspection.formulas(
        query.asker().named(),
        query.formula().term(),
        claim,
        true,
        it -> holds.test(new Solving(it, query.formula())));
  }

  private void decided(String claim, Predicate<Solving> holds) {
    inspection.formulas(
        query.asker().named(),
        query.formula().term(),
        claim,
        false,
        it -> holds.test(new Solving(it, query.formula())));
  }
}
