package farsight.command.path;

import farsight.cnf.Cnf;
import farsight.command.query.Report;
import farsight.evidence.Obligation;
import farsight.exhibit.Outcome;
import farsight.json.JsonObject;
import farsight.text.Page;

/** A bounded path question as a DIMACS formula. */
public record FormulaReport(Obligation formula) implements Report {
  @Override
  public Outcome outcome() {
    return Outcome.YES;
  }

  @Override
  public JsonObject json() {
    return JsonObject.of("variables", formula.cnf().variableCount())
        .with("clauses", formula.cnf().clauses().size());
  }

  @Override
  public void text(Page page) {
    formula.comments().forEach(comment -> page.line("c " + comment));
    page.line("p cnf " + formula.cnf().variableCount() + " " + formula.cnf().clauses().size());
    formula.cnf().clauses().forEach(clause -> page.line(Cnf.line(clause)));
  }
}
