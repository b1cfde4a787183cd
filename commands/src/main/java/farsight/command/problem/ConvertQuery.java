package farsight.command.problem;

import farsight.command.query.Fields;
import farsight.command.query.ProblemField;
import farsight.command.query.Query;
import farsight.files.ProblemFiles;
import farsight.problem.BadInputException;
import farsight.problem.Problem;
import java.nio.file.Path;
import java.util.Optional;

/** A problem in any form, as Farsight's own JSON. */
public final class ConvertQuery {
  private ConvertQuery() {}

  public static Query read(Fields fields) {
    Optional<Path> preferences = fields.optional("preferences").map(fields::file);
    Optional<Path> priorities = fields.optional("priorities").map(fields::file);
    Optional<Path> capacities = fields.optional("capacities").map(fields::file);
    boolean parts = preferences.isPresent() || priorities.isPresent() || capacities.isPresent();
    if (fields.optional("problem").isPresent() ? parts : preferences.isEmpty()) {
      throw new BadInputException(
          "convert takes either a PROBLEM, or --preferences with --priorities and --capacities");
    }
    Problem problem =
        preferences
            .map(
                it ->
                    ProblemFiles.read(
                        it,
                        priorities.orElse(null),
                        capacities.orElse(null),
                        ProblemField.options(fields)))
            .orElseGet(() -> ProblemField.read(fields));
    return () -> new ProblemReport(problem);
  }
}
