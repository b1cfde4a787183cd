package farsight.command.problem;

import farsight.command.query.Fields;
import farsight.command.query.ProblemField;
import farsight.command.query.Query;
import farsight.command.query.Settings;
import farsight.files.ProblemFiles;
import farsight.files.ReadOptions;
import farsight.files.Source;
import farsight.json.Node;
import farsight.json.Stoppable;
import farsight.limit.Budget;
import farsight.problem.BadInputException;
import farsight.problem.Problem;
import java.util.Optional;
import java.util.function.Function;

/** A problem in any form, as Farsight's own JSON. */
public final class ConvertQuery {
  private ConvertQuery() {}

  public static Query read(Fields fields) {
    Optional<Node> preferences = fields.optional("preferences");
    Optional<Node> priorities = fields.optional("priorities");
    Optional<Node> capacities = fields.optional("capacities");
    Budget budget = Budget.start(Settings.timeout(fields), fields.environment().progress());
    boolean parts = preferences.isPresent() || priorities.isPresent() || capacities.isPresent();
    if (fields.optional("problem").isPresent() ? parts : preferences.isEmpty()) {
      throw new BadInputException(
          "convert takes either a PROBLEM, or --preferences with --priorities and --capacities");
    }
    Problem problem;
    if (preferences.isEmpty()) {
      problem = ProblemField.read(fields);
    } else {
      ReadOptions options = ProblemField.options(fields);
      Function<Node, Source> source = name -> ProblemField.source(fields, name, options);
      problem =
          Stoppable.get(
              () ->
                  ProblemFiles.read(
                      source.apply(preferences.get()),
                      priorities.map(source),
                      capacities.map(source),
                      options),
              budget);
    }
    budget.check();
    return () -> new ProblemReport(problem);
  }
}
