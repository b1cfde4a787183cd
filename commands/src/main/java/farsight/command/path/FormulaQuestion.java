package farsight.command.path;

import farsight.cnf.Cnf;
import farsight.command.saved.Mapping;
import farsight.command.saved.Question;
import farsight.evidence.Obligation;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Heading;
import farsight.exhibit.Outcome;
import farsight.exhibit.Panel;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A bounded path question as a DIMACS formula, unanswered. Only its size is saved. */
record FormulaQuestion(Supplier<Obligation> formula) implements Question<Obligation> {
  @Override
  public Obligation answer() {
    return formula.get();
  }

  @Override
  public Outcome outcome(Obligation answer) {
    return Outcome.YES;
  }

  @Override
  public Obligation map(Mapping<Obligation> json) {
    json.derived("variables", it -> it.cnf().variableCount());
    json.derived("clauses", it -> it.cnf().clauses().size());
    return json.unsaved(it -> it, formula);
  }

  @Override
  public Exhibit exhibit(Obligation answer) {
    return Exhibit.of(Heading.none(), new Panel.Formula(lines(answer)));
  }

  static Stream<String> lines(Obligation formula) {
    Cnf cnf = formula.cnf();
    return Stream.of(
            formula.comments().stream().map(it -> "c " + it),
            Stream.of("p cnf " + cnf.variableCount() + " " + cnf.clauses().size()),
            cnf.clauses().stream().map(Cnf::line))
        .flatMap(it -> it);
  }
}
