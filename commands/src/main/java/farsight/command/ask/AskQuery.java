package farsight.command.ask;

import farsight.analysis.Asker;
import farsight.answer.Answer;
import farsight.answer.Solution;
import farsight.answer.Valuation;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.FormulaFields;
import farsight.command.query.Instance;
import farsight.command.query.Option;
import farsight.command.query.ProblemField;
import farsight.command.query.Settings;
import farsight.command.saved.Codecs;
import farsight.command.saved.Inspection;
import farsight.command.saved.Ledger;
import farsight.command.saved.Mapping;
import farsight.command.saved.Subject;
import farsight.command.saved.Verifiable;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Outcome;
import farsight.formula.Formula;
import farsight.formula.Script;
import farsight.output.Format;
import java.util.Optional;

/** What does a formula come to, on one problem? */
public record AskQuery(Instance instance, Asker asker, Formula formula, int limit)
    implements Verifiable<Answer<Solution, Optional<Valuation>>> {
  private static final Option FORMULA =
      Option.operand(
              "FORMULA",
              "The question, in the language of docs/formulas.md. Put it in single quotes.")
          .required();

  public static final Command COMMAND =
      Command.of(
              AskQuery::read,
              "Answers a question of your own, written as a formula.",
              "It may be a truth, a number, a list, a min or a max, over students, schools, matchings and stable sets. The command prelude prints the words that are defined in the language itself.")
          .withExamples(
              "farsight ask examples/example1.json 'list student i: forall set V, m in V: m(i) = ttc(i)'")
          .withFormats(Format.LATEX, Format.HTML, Format.CSV)
          .withOptions(
              ProblemField.PROBLEM.required(),
              FORMULA,
              FormulaFields.LET,
              FormulaFields.DEFINITIONS,
              Settings.LIMIT.withHelp("List at most N items."))
          .withShared(Instance.OPTIONS.stream().filter(it -> !it.names().isEmpty()).toList());

  private static AskQuery read(Fields fields) {
    Instance instance = Instance.read(fields);
    fields.required(FORMULA);
    Script script = fields.read(FORMULA, it -> FormulaFields.script(it, FORMULA)).orElseThrow();
    Asker asker = FormulaFields.asker(fields, instance);
    Formula formula = asker.question(script);
    int limit = Integer.MAX_VALUE;
    if (formula.kind() == Formula.Kind.LIST) {
      limit = fields.positive(Settings.LIMIT).orElse(limit);
    }
    fields.ignore(Settings.LIMIT);
    return new AskQuery(instance, asker, formula, limit);
  }

  @Override
  public Answer<Solution, Optional<Valuation>> answer() {
    return asker.ask(formula, limit);
  }

  @Override
  public Outcome outcome(Answer<Solution, Optional<Valuation>> answer) {
    return Outcome.of(answer);
  }

  @Override
  public Answer<Solution, Optional<Valuation>> map(
      Mapping<Answer<Solution, Optional<Valuation>>> json) {
    return new AskJson(formula, Codecs.of(instance)).map(json);
  }

  @Override
  public Exhibit exhibit(Answer<Solution, Optional<Valuation>> answer) {
    return new AskExhibit(this).of(answer);
  }

  @Override
  public Subject subject() {
    return Subject.of(instance, formula.script().text().strip().replaceAll("\\s+", " "));
  }

  @Override
  public void check(Answer<Solution, Optional<Valuation>> answer, Ledger ledger) {
    new AskVerifier(this, Inspection.of(instance, answer.provenance(), ledger)).check(answer);
  }
}
