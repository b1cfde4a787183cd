package farsight.command.problem;

import farsight.command.query.Report;
import farsight.exhibit.Outcome;
import farsight.input.ProblemJson;
import farsight.json.JsonObject;
import farsight.json.JsonWriter;
import farsight.problem.Problem;
import farsight.text.Page;

/** A problem that was generated or converted. Its text is its JSON. */
public record ProblemReport(Problem problem) implements Report {
  @Override
  public Outcome outcome() {
    return Outcome.YES;
  }

  @Override
  public JsonObject json() {
    return ProblemJson.write(problem);
  }

  @Override
  public void text(Page page) {
    JsonWriter.indented(json()).lines().forEach(page::line);
  }
}
