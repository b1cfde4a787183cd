package farsight.command.query;

import farsight.command.problem.ProblemReport;
import farsight.json.JsonObject;
import java.util.function.Supplier;

/** A report, with the query that would ask for it again. */
public record Reply(Supplier<JsonObject> query, Report report) {
  public static final int FORMAT_VERSION = 1;

  /** The whole JSON answer. A problem stands alone, so that it is a problem file. */
  public JsonObject json() {
    return report instanceof ProblemReport
        ? report.json()
        : JsonObject.of("formatVersion", FORMAT_VERSION)
            .withAll(report.json())
            .with("query", query.get());
  }
}
