package farsight.command.crosscheck;

import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Option;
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

  private static final Option RANDOM =
      Option.whole("--random", "N", "How many random problems. The default is 200.");

  public static final Command COMMAND =
      Command.of(
              CrosscheckQuery::read,
              "Puts every kind of query to all the engines, and compares their answers.",
              "The seed, which is 1 by default, also chooses the problems and the matchings.")
          .withExamples("farsight crosscheck --random 200 --seed 1")
          .withOptions(
              ProblemField.PROBLEM.withHelp(
                  "The problem's file. Without it, random problems are used."),
              RANDOM,
              Settings.SAT_SOLVER.withHelp("A DIMACS solver to run in place of Sat4j."),
              Settings.TIMEOUT.withHelp("Stop after this long."))
          .withShared(ProblemField.READING);

  private CrosscheckQuery() {}

  public static Query read(Fields fields) {
    long seed = fields.seed();
    Optional<Problem> problem =
        fields.optional(ProblemField.PROBLEM).map(node -> ProblemField.read(fields));
    OptionalInt random = fields.positive(RANDOM);
    if (problem.isPresent() && random.isPresent()) {
      throw fields.required(RANDOM).error("give either a problem or a number of random ones");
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
