package farsight.command.crosscheck;

import farsight.command.query.Fields;
import farsight.command.query.ProblemField;
import farsight.command.query.Query;
import farsight.command.query.Settings;
import farsight.crosscheck.Crosscheck;
import farsight.crosscheck.Opinions;
import farsight.limit.Budget;
import farsight.problem.Problem;
import java.util.Optional;
import java.util.OptionalInt;

/** Do the engines agree, on one problem or on random ones? */
public final class CrosscheckQuery {
  private static final int USUAL_PROBLEMS = 200;

  private CrosscheckQuery() {}

  public static Query read(Fields fields) {
    long seed = fields.seed();
    Optional<Problem> problem = fields.optional("problem").map(node -> ProblemField.read(fields));
    OptionalInt random = fields.positive("random");
    if (problem.isPresent() && random.isPresent()) {
      throw fields.required("random").error("give either a problem or a number of random ones");
    }
    Budget budget = Budget.start(Settings.timeout(fields), fields.environment().progress());
    Crosscheck crosscheck = new Crosscheck(Opinions.standard(), Settings.satSolver(fields), budget);
    return () ->
        new CrosscheckReport(
            problem
                .map(it -> crosscheck.on(it, seed))
                .orElseGet(() -> crosscheck.onRandom(random.orElse(USUAL_PROBLEMS), seed)));
  }
}
