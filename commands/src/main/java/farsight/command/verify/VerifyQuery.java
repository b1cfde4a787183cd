package farsight.command.verify;

import farsight.command.path.PathQuery;
import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.ProblemField;
import farsight.command.query.Query;
import farsight.command.query.Settings;
import farsight.command.saved.Mapping;
import farsight.command.saved.Question;
import farsight.exhibit.Exhibit;
import farsight.exhibit.Outcome;
import java.util.function.Function;

/**
 * Does a saved answer's evidence hold? Its files are opened only to answer, so that a saved
 * verification can be shown without them.
 *
 * @param table reads the query of any command
 */
public record VerifyQuery(Fields fields, Function<Fields, Query> table)
    implements Question<Verification> {
  /** The command, which reads the query of a saved answer through this table. */
  public static Command command(Function<Fields, Query> table) {
    return Command.of(
            fields -> new VerifyQuery(fields, table),
            "Rechecks a saved JSON answer, the answers of a batch, or a path typed by hand.",
            "A saved answer must be about the --problem and under the rules that are given. A typed path is a JSON list of matchings, and takes them as its own.")
        .withExamples(
            "farsight verify examples/example1-path.json --problem examples/example1.json")
        .withOptions(
            SavedFile.ANSWER,
            Expected.PROBLEM,
            PathQuery.PROOF.withHelp("The answer's proof, if it is not where the answer says."),
            Settings.SAT_SOLVER.withHelp("A DIMACS solver for what is decided afresh."),
            Settings.TIMEOUT.withHelp(
                "The time for the whole check. The default is 300 for each answer."))
        .withShared(Settings.RULE_OPTIONS)
        .withShared(Settings.MYOPIA_OPTIONS)
        .withShared(ProblemField.READING);
  }

  @Override
  public Verification answer() {
    return Verifier.read(fields, table).run();
  }

  @Override
  public Outcome outcome(Verification answer) {
    return answer.heading().outcome();
  }

  @Override
  public Verification map(Mapping<Verification> json) {
    return Verification.map(json);
  }

  @Override
  public Exhibit exhibit(Verification answer) {
    return answer.exhibit();
  }
}
