package farsight.command.ask;

import farsight.answer.Answer;
import farsight.answer.Solution;
import farsight.answer.Valuation;
import farsight.command.query.Command;
import farsight.command.query.FormulaFields;
import farsight.command.saved.Fault;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Panel;
import farsight.exhibit.Valuations;
import farsight.formula.Formula;
import farsight.formula.Term;
import farsight.text.Words;
import java.util.List;
import java.util.Optional;

/** What is shown of the answer to a formula. */
record AskExhibit(AskQuery query) {
  Exhibit of(Answer<Solution, Optional<Valuation>> answer) {
    Words words = query.instance().words();
    List<String> setting =
        Command.join(
            FormulaFields.lines("Formula", query.formula().script()),
            FormulaFields.lines(query.asker(), words),
            List.of("Rules: " + query.instance().rules() + "."));
    Solution solution = answer.ifYes().orElse(null);
    if (solution instanceof Solution.Amount it) {
      return Exhibit.of(
          plain("The value is " + it.value() + ".", answer, setting),
          new Panel.Data(() -> List.of(List.of("value"), List.of(Long.toString(it.value())))));
    } else if (solution instanceof Solution.Items it) {
      int count = it.items().size();
      String amount = (it.complete() ? "exactly " : "at least ") + Words.count(count, "item");
      return Exhibit.of(
              count == 0 && !it.complete()
                  ? Heading.unknown(
                          answer
                              .stoppedBy()
                              .orElseThrow(
                                  () -> new Fault("it is not complete, though no limit was met")))
                      .with(setting)
                  : plain("The list has " + amount + ".", answer, setting))
          .with(count > 0 ? Valuations.many(words, it.items()) : List.of(onlyHeadings()));
    }
    Optional<Valuation> witness =
        solution instanceof Solution.Best it
            ? Optional.of(it.witness())
            : solution instanceof Solution.Truth it
                ? it.witness()
                : answer.ifNo().flatMap(no -> no);
    return Exhibit.of(Heading.of(answer, () -> finding(answer, witness.isPresent()), setting))
        .with(witness.map(it -> Valuations.one(words, it)).orElse(List.of()));
  }

  private Panel onlyHeadings() {
    List<Term.Variable> variables = query.formula().leading().variables();
    return new Panel.Data(() -> List.of(variables.stream().map(Term.Variable::name).toList()));
  }

  private static Heading plain(String finding, Answer<?, ?> answer, List<String> setting) {
    return Heading.of(Heading.Kind.PLAIN, finding)
        .with(setting)
        .basis(answer.provenance())
        .cutShort(answer.stoppedBy());
  }

  private String finding(Answer<Solution, ?> answer, boolean hasWitness) {
    Formula.Kind kind = query.formula().kind();
    if (answer.ifYes().orElse(null) instanceof Solution.Best best) {
      String extreme = kind == Formula.Kind.MIN ? "least" : "greatest";
      if (best.exact()) {
        return "the " + extreme + " value is " + best.value() + ".";
      }
      String side = kind == Formula.Kind.MIN ? "below " : "above ";
      return "the %s value found is %s, and %s."
          .formatted(
              extreme,
              best.value(),
              best.bound().isPresent()
                  ? "none is " + side + best.bound().getAsLong()
                  : "no bound is proved");
    } else if (kind == Formula.Kind.MIN || kind == Formula.Kind.MAX) {
      return "nothing meets the condition, so there is no optimum.";
    }
    return "the formula is "
        + answer.ifYes().isPresent()
        + (hasWitness ? ", as these values show." : ".");
  }
}
