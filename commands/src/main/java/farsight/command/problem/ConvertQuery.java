package farsight.command.problem;

import farsight.command.query.Command;
import farsight.command.query.Fields;
import farsight.command.query.Option;
import farsight.command.query.ProblemField;
import farsight.command.query.Query;
import farsight.command.query.Settings;
import farsight.files.ProblemFiles;
import farsight.files.ReadOptions;
import farsight.files.Source;
import farsight.json.Node;
import farsight.json.Stoppable;
import farsight.limit.Budget;
import farsight.output.Format;
import farsight.problem.BadInputException;
import farsight.problem.Problem;
import java.util.Optional;
import java.util.function.Function;

/** A problem in any form, as Farsight's own JSON. */
public final class ConvertQuery {

  private static final Option PREFERENCES =
      Option.text("--preferences", "FILE", "The students' lists.");
  private static final Option PRIORITIES =
      Option.text(
          "--priorities",
          "FILE",
          "The schools' lists. Without them, the lottery sets all priorities.");
  private static final Option CAPACITIES =
      Option.text(
          "--capacities", "FILE", "The schools' capacities, unless they come with the priorities.");

  public static final Command COMMAND =
      Command.of(
              ConvertQuery::read,
              "Writes a problem in any form as Farsight's JSON.",
              "Give one PROBLEM, or separate tables (CSV, TSV, xlsx) or dictionaries (JSON, YAML).")
          .withExamples(
              "farsight convert --preferences examples/students.csv --priorities examples/schools.csv")
          .withFormats(Format.LATEX)
          .withOptions(
              ProblemField.PROBLEM,
              PREFERENCES,
              PRIORITIES,
              CAPACITIES,
              Settings.TIMEOUT.withHelp("Stop reading after this time."))
          .withShared(ProblemField.READING)
          .with(Command.Trait.WRITES_PROBLEMS);

  private ConvertQuery() {}

  public static Query read(Fields fields) {
    Optional<Node> preferences = fields.optional(PREFERENCES);
    Optional<Node> priorities = fields.optional(PRIORITIES);
    Optional<Node> capacities = fields.optional(CAPACITIES);
    Budget budget = Budget.start(Settings.timeout(fields), fields.environment().progress());
    boolean parts = preferences.isPresent() || priorities.isPresent() || capacities.isPresent();
    if (fields.optional(ProblemField.PROBLEM).isPresent() ? parts : preferences.isEmpty()) {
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
    return (read, formats) -> new OneProblem(problem);
  }
}
